kind: demo
title: One connection, opened twice
csharp: >
  No `await` is needed: two threads can both pass the null check. A `Barrier`
  holds each of them in the gap until the other arrives, so that it happens
  every time.
