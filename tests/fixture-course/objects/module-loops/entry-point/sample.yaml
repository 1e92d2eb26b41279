kind: demo
title: A base class that knows its subclass
open: payment.ts
