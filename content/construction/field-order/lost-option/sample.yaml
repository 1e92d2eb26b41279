kind: demo
title: An upload client that ignores its option
csharp: >
  The subclass's initializer runs first of all, so the base constructor has the
  last word, and the caller gets 600.
