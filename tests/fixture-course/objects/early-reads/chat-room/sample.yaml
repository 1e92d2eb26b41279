kind: challenge
title: The stranger in the chat room
report: |
  **Bug report.** Whenever someone enters a room, everyone is told that
  "undefined joined". The member list is right. Each arrival should be announced
  once, by the label that the member list shows.

  The rest of the app calls `admit` and `admitHost`, so keep those working: once
  either is done, the newcomer is on the member list.
hints:
  - Which line makes the announcement, and which fields are set at that moment?
  - A `Host` sets `badge` after the whole of `Member`'s constructor has run.
  - Who knows for certain that construction is over? Let them call `room.add`.
fix: >
  The constructors only set fields. `admit` and `admitHost` add the member once
  `new` has returned, so no subclass can be caught half built.
nearMiss: >
  Moving `room.add(this)` to the last line cures ordinary members. A host's
  `badge` is set later still, so hosts arrive as "undefined Grace".
