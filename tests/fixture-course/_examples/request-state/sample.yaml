kind: demo
title: A singleton shared by `node:http` requests
