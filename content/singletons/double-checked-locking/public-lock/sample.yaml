kind: demo
title: A lock that anyone can borrow
open: backup.ts
