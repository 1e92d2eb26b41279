kind: demo
title: The finalizer that holds its own target
csharp: >
  The opposite surprise. The finalizer is given the object itself, and can bring
  it back to life with its resource already freed.
