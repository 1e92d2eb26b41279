kind: demo
title: A filter that the container has never heard of
csharp: >
  `Receipt` is not registered. One action asks for it as a type filter, and the
  other as a service filter.
