kind: challenge
title: The backup agent that keeps every file
open: agent.ts
report: |
  **Bug report.** After a night of uploads, the backup agent's memory is about
  the size of everything that it has sent. It began when we made uploads stop on
  shutdown.

  While the agent runs, a file must be collectable once its upload is over,
  whether that succeeded or failed. A failure must still reach the caller, and
  `shutDown` must still cancel an upload that is under way.
hints:
  - Which lives longer, the shutdown signal or one upload?
  - A signal is an emitter too. What does its listener hold?
  - An upload can end in two ways. Which block runs after both?
fix: >
  Each upload removes its own listener in `finally`, so the long-lived signal
  holds only the uploads that are under way.
nearMiss: >
  `once` removes a listener after it has _fired_. This one fires at shutdown, so
  it stays for the whole night.
