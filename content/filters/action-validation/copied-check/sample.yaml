kind: demo
title: Three actions, two checks
open: main.ts
csharp: >
  `[Range]` is the rule. By itself it only fills `ModelState`, and the action
  runs. `[ApiController]` adds the filter that answers 400.
