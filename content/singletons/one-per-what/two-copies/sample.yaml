kind: demo
title: One library, installed twice
open: main.ts
csharp: >
  The same assembly, loaded into a second `AssemblyLoadContext`, gives a second
  type with the same name and static fields of its own.
