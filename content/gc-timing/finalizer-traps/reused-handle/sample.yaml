kind: demo
title: Closing someone else's file
csharp: >
  `Dispose` does not cancel the finalizer by itself. `GC.SuppressFinalize` does,
  and needs no token.
