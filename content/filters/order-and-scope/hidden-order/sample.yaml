kind: demo
title: An audit log that misses bad requests
csharp: >
  The action prints its own sorted list of filters. `Audit` is added by type
  twice, and only the entry that was given an order hears of the bad request.
