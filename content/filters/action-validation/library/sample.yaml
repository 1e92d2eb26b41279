kind: challenge
title: The loan that was refused and granted
report: |
  **Bug report.** A reader asked to borrow a book for 900 days. The library's app
  showed an error, but the loan is on her account. Another asked for a book that
  was already out, and the app showed him a green tick.

  Invalid input should get a 400 and change nothing, in every action. Otherwise a
  reply should keep the status that its action chose, with the action's value
  inside `{ reply: … }` as it is today.
hints:
  - In the picture for the first request, which comes first, the action or the filter?
  - The two jobs need different hooks. One has to happen before the action.
  - '`ok` always means 200. `statusCode(code, value)` takes any status, and a result has a `statusCode` if its action chose one.'
fix: >
  The model state is checked on the way in, so an invalid request never reaches
  its action. On the way out, the wrapper takes its status from the result that it
  replaces.
nearMiss: >
  Every status is now right, so it looks cured from the outside. But the 400 is
  still decided after the action has run, and the 900-day loan is on the books.
