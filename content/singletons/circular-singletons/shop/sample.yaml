kind: demo
title: Stock and orders, built up front
csharp: >
  The class that is touched first gets a real reference, and the other gets
  `null`. The type argument is there only to give a second, untouched pair of
  classes.
