kind: demo
title: The line that went nowhere
csharp: >
  `ObjectDisposedException.ThrowIf` is the guard in one line, and the exception
  names the class.
