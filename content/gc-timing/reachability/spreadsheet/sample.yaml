kind: demo
title: A cycle, and the real culprit
csharp: >
  The sheet and its cell refer to each other throughout. They stay while the
  static field holds the cell, and go together when it lets go.
