kind: demo
title: A logger that swallows the failure
csharp: >
  The same two filters, on two actions. Only the first action's logger sets
  `ExceptionHandled`.
