kind: demo
title: Two requests, in every order
