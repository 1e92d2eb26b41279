kind: challenge
title: The knight who cannot fall
report: |
  **Bug report.** Knights survive any blow, and their health bar reads `NaN`. A
  plain fighter starts with 100 health. A knight should start with 100, plus 10
  for each point of armour. A hit takes away its damage, and a fighter whose
  health reaches 0 is down.

  The game calls `new Fighter()` and `new Knight(armour)`, then uses `health`,
  `hit` and `isDown`. Keep those as they are.
hints:
  - Run it and look at the picture. What does `armour` hold when it is read?
  - Does `Fighter` need to ask a question, or could it be told the answer?
  - The arguments of `super(…)` may use the constructor's parameters.
fix: >
  `Fighter` takes its starting health as a parameter, and `Knight` works it out
  from its own parameter. No method runs until the object is whole.
nearMiss: >
  `?? 0` gets rid of the `NaN`, but `fullHealth` still runs before `armour` is
  set. Every knight now starts with 100, as if they had none.
