kind: challenge
title: Who watered the cacti?
report: |
  **Bug report.** The greenhouse flooded overnight. The only request to water it
  came from the wall display, whose key is read-only, and it was refused. Also,
  a request with no key gets a 500.

  A missing or unknown key should get a 401. A read-only key may `GET`, and
  should get a 403 for anything else. A refused request must never reach its
  action. The gardener's key may do everything, and `GET /ping` needs no key.
hints:
  - Pick the first request in the picture. Where should its path have turned back?
  - What does `keys.get` return for a key that it does not know?
  - Each refusal needs a result. `unauthorized()` is a 401, and `forbidden()` is a 403.
fix: >
  A missing key and an unknown key are the same case, and both get a 401 result.
  The read-only key gets a 403 result, so the pipeline turns back before the
  valve opens.
nearMiss: >
  Setting a result stops the display, and `?.` ends the crash. But an unknown key
  now passes the only test there is, so a stranger can water the plants.
