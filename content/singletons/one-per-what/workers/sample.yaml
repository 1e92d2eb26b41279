kind: demo
title: Two invoices with one number
open: worker.ts
csharp: >
  Threads share a static field, unless it is marked `[ThreadStatic]`. A second
  process never does: the twin starts itself again to show it.
