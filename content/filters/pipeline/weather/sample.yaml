kind: challenge
title: The errors that support cannot trace
report: |
  **Bug report.** Support asks callers of the weather API for the `x-request-id`
  header of the reply that went wrong. Those are exactly the replies that do not
  have one. Every reply needs an id of its own, including a 401 and the 404 for
  an unknown address.

  Callers who are not signed in must still be refused. City names must still
  work in any mix of capitals, in the path or in the query.
hints:
  - Run it, and pick each request in the picture. Where does its path turn back?
  - '`Prepare` does two jobs. Which needs every request, and which needs a bound argument?'
  - Set the header in middleware, before calling `next()`. Leave the city where it is.
fix: >
  The two jobs need different places. Middleware stamps every reply, and the
  action filter still tidies the city after binding has found it.
nearMiss: >
  The authorization stage is the earliest that a filter can run, so the 401 gets
  its id. An unknown address has no action, and so still runs no filter at all.
