kind: demo
title: A transaction that always commits
csharp: >
  The same `try` around the same `next()`. The exception is in the
  `ActionExecutedContext` that comes back.
