kind: demo
title: Commands that register themselves
csharp: >
  Here the registry is read by another thread, while the subclass's constructor
  is still running. `Join` forces that order, which in a real program would come
  up only now and then.
