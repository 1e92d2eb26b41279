kind: demo
title: The same question for every row
csharp: >
  The strategy is a `Func`, chosen in a static factory method. The
  counts match those of the TypeScript versions.
