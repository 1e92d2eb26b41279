kind: challenge
title: Two licences, and nobody using them
open: render.ts
report: |
  **Bug report.** We pay for two encoder licences, and render one clip at a time.
  Yet a batch fails from its third clip on, with "all licences are taken". Try
  again later and it works, for two more clips.

  `render` must hold a licence while it encodes, and must have returned it by the
  time its promise settles. A corrupt clip must still reject.
hints:
  - Who returns a licence now, and when? See `licence.ts`.
  - Returning one is asynchronous. Which form of `using` waits?
  - What happens to your cleanup when `encode` throws?
fix: >
  `await using` returns the licence however the function ends, and waits until
  that is done. The `await` before `encode` keeps the block open until the
  encoding is over.
nearMiss: >
  Releasing on the last line works for good clips. A corrupt one throws past that
  line, and leaves its licence to the collector.
