choices:
  - output: paid through a fake
    why: >
      The real bank is never used, so it seems that it need not be built. But a
      field initializer runs during `new`, whether or not the field is read.
  - output: |
      connecting to the real bank
      paid through the real bank
    why: >
      The swap does work: `pay` reads the field afresh. It just comes too late to
      stop the first line.
  - output: |
      connecting to the real bank
      paid through a fake
    correct: true
    why: >
      The fake takes the payment, but `new Checkout()` had already connected to
      the real bank.
