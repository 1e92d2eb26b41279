kind: demo
title: A preview that disagrees
open: main.ts
