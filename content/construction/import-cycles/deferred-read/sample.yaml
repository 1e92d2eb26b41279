kind: demo
title: A form that copies an enum
csharp: >
  The cycle is between static initializers. `Order` is touched first, so `Form`
  reads `Order.Statuses` while it is still `null`, and keeps that.
