kind: demo
title: A fallback that never runs
csharp: >
  The exception stays inside the discarded `Task`. It is not caught and not
  reported, and the program carries on to its end.
