kind: demo
title: Two classes with one name
csharp: >
  The key is `typeof(T)`, so names do not matter. The mistake here is a lock for
  each `T` round one shared dictionary. The program forces a second thread to
  arrive while the first is listing the entries.
