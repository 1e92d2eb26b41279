kind: demo
title: A logger that drops the answer
csharp: >
  The filter has to return something, and `null` will do. The last route returns
  a second call to `next`, so its handler runs twice.
