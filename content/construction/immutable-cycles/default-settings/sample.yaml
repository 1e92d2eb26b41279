kind: demo
title: Frozen defaults that change
open: main.ts
csharp: >
  `readonly` on a class-typed field leaves the object open to change. On a
  struct-typed field, a method that changes it is run on a copy.
