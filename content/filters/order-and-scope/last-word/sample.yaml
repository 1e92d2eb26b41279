kind: demo
title: A default that beats the special case
csharp: >
  Three filters print their way in and out. For the second request, the action's
  filter has `Order = -1`, which puts it outside both of the others.
