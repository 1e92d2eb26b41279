kind: demo
title: A setting that waits for itself
csharp: >
  `Lazy<T>` does not hang. Two of its modes notice re-entry and throw.
  `PublicationOnly` calls the factory again, so this one gives up at a depth of
  five to spare the stack.
