kind: challenge
title: Someone has signed up as admin
open: main.ts
report: |
  **Bug report.** The name `admin` is reserved, and asking for it gets a 403. But
  someone asked for `Admin`, and now owns the account `admin`.

  A reserved name must get a 403 whatever its capitals or the spaces around it,
  both when signing up and when renaming. Other names must still be tidied and
  accepted.
hints:
  - Pick the second request in the picture. Which filter sees the name first?
  - '`Reserved` must go further in than `Tidy`. Is that a higher or a lower order?'
  - Both filters are added by class. Whose order does the pipeline read?
fix: >
  `typeFilter` puts order 1 on the factory, where the pipeline reads it.
  `Reserved` now runs inside `Tidy`, and checks the name that will be saved.
nearMiss: >
  The number is right, but it is a field of a class that is built only after the
  sorting. The factory still has order 0, so scope decides.
