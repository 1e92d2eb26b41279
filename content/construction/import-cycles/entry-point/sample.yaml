kind: demo
title: A base class that knows its subclass
open: payment.ts
csharp: >
  There is no cycle here, and so no danger. `Refund` is touched first, and its
  read of `Payment.Currency` initializes `Payment` on the spot.
