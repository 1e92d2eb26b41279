kind: demo
title: A database and a vault, each after the other
