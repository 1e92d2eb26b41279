kind: demo
title: Four million votes, in no set order
varies: true
csharp: >
  `+=` is a read and a write here too, and `volatile` does not join them.
  `Interlocked.Add` does. A `Barrier` forces the unlucky order on both versions.
