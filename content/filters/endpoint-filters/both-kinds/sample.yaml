kind: demo
title: Closed, except for one route
csharp: >
  Each filter says when it runs. The global action filter reaches only the
  controller. The endpoint filter reaches both, inside the action filter.
