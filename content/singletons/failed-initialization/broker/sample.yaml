kind: demo
title: The broker is back, but nobody calls it
csharp: >
  Each mode of `Lazy<T>` gets two trials: a factory that fails only once, and a
  second thread that asks while the factory is still running. That thread
  counts as blocked if the runtime reports it waiting before it has an answer.
