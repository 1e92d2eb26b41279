kind: challenge
title: Two orders, one ticket
open: main.ts
report: |
  **Bug report.** The canteen gives each order a ticket as it comes in, counting
  up by one. At lunchtime, two people are often given the same number.

  Every order must get a number of its own, by order of arrival, in the reply's
  `x-ticket` header. The kitchen must still work on several orders at once.
hints:
  - What happens to `ticket` while the first order is in the kitchen?
  - The filter has two fields. Which belongs to one request, and which to all?
  - Leave the counter shared, and keep the ticket in `context.items`.
fix: >
  The counter stays on the one shared filter. Each order's own number travels in
  its `items`, where no other request can write.
nearMiss: >
  As a type filter, each request has its own `ticket`. It also has its own
  `issued`, so everybody is number 1.
