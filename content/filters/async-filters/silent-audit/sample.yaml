kind: demo
title: The audit trail that stopped
csharp: >
  `ActionFilterAttribute` has both forms, and its async method calls the sync
  ones. Override that method, and they run only if you call `base`.
