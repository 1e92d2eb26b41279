kind: challenge
title: Everyone is an editor
report: |
  **Bug report.** Giving one account a role gives it to every later account. A
  new account should have the role `reader`, and no other.
hints:
  - How many arrays of roles are there?
fix: Each account gets an array of its own.
nearMiss: Spreading copies the object, but not the array inside it.
