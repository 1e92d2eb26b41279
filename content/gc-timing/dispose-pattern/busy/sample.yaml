kind: demo
title: Busy for ever
csharp: >
  A few lines turn any `Action` into something that `using` will run after the
  block.
