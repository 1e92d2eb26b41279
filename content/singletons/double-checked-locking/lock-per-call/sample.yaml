kind: demo
title: A lock for each caller
csharp: >
  With an object of their own to lock, both threads get inside at once. Locking
  on the instance is no way out, because it is still `null`.
