kind: demo
title: Live payments, in test mode
open: gateway.ts
