kind: demo
title: A holding that subscribes itself
csharp: >
  An unset `int` is `0`, so the early call prints a believable number instead of
  `NaN`. `readonly` does not prevent it.
