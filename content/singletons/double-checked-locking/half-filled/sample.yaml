kind: demo
title: Published before it is filled
csharp: >
  One thread is held between publishing and filling, inside the lock. The other
  walks past the lock and finds an empty dictionary.
