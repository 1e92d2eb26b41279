kind: challenge
title: The bike that never unlocks
open: main.ts
readOnly: [bikes.ts]
report: |
  **Bug report.** When a lock fails, the app says that all is well, and the bike
  stays locked. When a station is closed, riders get a blank error.

  A `Refusal` is written for riders. Wherever it is thrown, reply 409 with its
  message. For any other error, reply 500 with `Something went wrong`, and
  nothing more. Working bikes must still unlock. `bikes.ts` belongs to another
  team, so make your changes in `main.ts`.
hints:
  - What is the reply when an exception is handled, and no result is set?
  - Pick the request for the harbour in the picture. Which stage throws?
  - Middleware surrounds that stage, and its `next()` does throw.
fix: >
  One middleware catches what any stage throws, and always chooses a status and
  a body. Only a `Refusal` has its message sent.
nearMiss: >
  An `else` cures the empty 200. But `OpeningHours` is a resource filter, so no
  exception filter ever sees what it throws.
