kind: demo
title: A watermark with the wrong name
csharp: >
  The factory is an attribute that implements `IFilterFactory`. One action lets
  its filter be reused, and the other does not.
