kind: demo
title: A test that passes only by itself
open: sign-in.ts
