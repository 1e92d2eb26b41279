kind: demo
title: Help needs a database
