kind: challenge
title: The microphone that stays on
open: call.ts
report: |
  **Bug report.** If the webcam is unplugged during a call, hanging up throws,
  and the microphone stays live. And when someone double-clicks **Hang up** on a
  normal call, each device is stopped twice.

  Disposing a call must stop each device exactly once, in the reverse of the
  order in which they started, even if one of them throws. That error must still
  reach the caller. Disposing again must do nothing.
hints:
  - Which lines run after the camera throws?
  - A flag cures the double click. What cures the skipped lines?
  - A `DisposableStack` can be a field, and `use` returns what you give it.
fix: >
  The stack owns the devices. It stops them newest first, carries on past an
  error, throws it afterwards, and does nothing the second time.
nearMiss: >
  The flag cures the double click. But the camera's error still skips the
  microphone, and now a second attempt cannot reach it either.
