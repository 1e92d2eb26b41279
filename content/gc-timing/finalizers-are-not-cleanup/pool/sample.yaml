kind: demo
title: A pool full of garbage
open: main.ts
csharp: >
  The same pool, used both ways. `Dispose` calls `GC.SuppressFinalize`, which is
  the counterpart of `unregister`.
