kind: demo
title: Loaded twice, politely
csharp: >
  The same two versions on real threads, with `lock`. A `Barrier` holds both
  threads just after the first check. The field is not `volatile`.
