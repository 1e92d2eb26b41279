kind: challenge
title: Charged for nothing
open: main.ts
report: |
  **Bug report.** The library's printer answers every job with `null`. People
  who send more than 50 pages get no printout and no explanation, and are
  charged all the same.

  A job of up to 50 pages should be printed once, cost one credit for each page,
  and get the handler's reply. A longer job should get a 400, and cost nothing.
hints:
  - What does `charge` return? And which filter is the outer one?
  - '`charge` carries on after `next`, even when `limit` has refused the job.'
  - Keep what `next` gives you in a variable. Then let `limit` go first.
fix: >
  `limit` is outermost, so a refused job never reaches `charge`. And `charge`
  returns the answer from its one call to `next`.
nearMiss: >
  The sequence is right, and the reply looks right. But `next` does not fetch
  the earlier answer. It runs the handler again, so each job is printed twice.
