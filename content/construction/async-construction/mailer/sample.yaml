kind: demo
title: A mailer that loads its opt-out list
csharp: >
  The same bug and the same fix, side by side. A `TaskCompletionSource` stands
  for the server, so that the program decides when the list arrives.
