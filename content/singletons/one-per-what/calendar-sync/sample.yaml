kind: challenge
title: The calendar that never syncs
open: sync.ts
report: |
  **Bug report.** Pressing "Sync" twice used to import every meeting twice, so
  we added a guard. Now a user's sync is skipped whenever _anyone_ else is
  syncing. The app creates a new `CalendarSync` for each press.

  Different accounts must be able to sync at the same time. While an account
  is syncing, another sync of that account must return `'skipped'`. Once its
  sync has ended, even with an error, the account can sync again. The error
  must still reach the caller.
hints:
  - 'Finish the sentence: there should be one running sync per…'
  - How many `running` flags are there now? How many would there be without `static`?
  - What do two presses by the same user have in common, if not the object?
fix: >
  The rule is "one per account", so the account is the key. The set is static
  because it has to outlive any one `CalendarSync`, and `finally` frees the
  account however the sync ends.
nearMiss: >
  Without `static` there is one flag per object, and each press makes a new
  object. Bob can sync now, but the guard stops nobody, and Ada's meetings are
  imported twice again.
