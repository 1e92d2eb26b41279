kind: demo
title: A cache that still asks the database
