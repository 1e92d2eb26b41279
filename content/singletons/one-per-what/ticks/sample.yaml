kind: demo
title: One job, running three times
csharp: >
  `Monitor.TryEnter` is the try-lock. On a static field of a generic class it
  lets two jobs in, because each type argument gets its own lock object.
