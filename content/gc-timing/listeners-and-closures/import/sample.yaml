kind: demo
title: Two numbers and a whole file
csharp: >
  Both lambdas are methods of one hidden class. A delegate's `Target` is the
  instance of that class, so reflection can list what the summary really holds.
