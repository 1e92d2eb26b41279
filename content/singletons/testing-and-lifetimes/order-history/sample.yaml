kind: demo
title: Grace sees Ada's orders
open: services.ts
csharp: >
  The built-in container makes the same mistake, unless scope validation is on.
  The last two runs use the container of a web application, with its default
  settings.
