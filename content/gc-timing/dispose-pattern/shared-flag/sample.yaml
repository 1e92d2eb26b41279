kind: demo
title: Two classes, one flag
csharp: >
  The standard pattern, with a private flag in each class. One channel is
  disposed twice, and the other is left to its finalizer.
