kind: demo
title: Every photo that anyone ever viewed
csharp: >
  A static field keeps its photo, and a static method keeps nothing. `GC.Collect`
  forces a collection, and a `WeakReference` plays the part of `watch`.
