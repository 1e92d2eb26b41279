kind: demo
title: Refused, and deleted
csharp: >
  The same on the real framework. Both filters produce a 401, and the action
  runs behind the one that only sets `StatusCode`.
