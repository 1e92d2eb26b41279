choices:
  - output: |
      caught it
      200
    why: >
      Middleware would print that. In a filter, `next()` does not throw what
      the action threw, so the `catch` has nothing to catch.
  - output: |
      went well
      200
    why: >
      The first line is right. But the exception has not gone away. Nobody
      handled it, so the request still fails.
  - output: |
      went well
      500
    correct: true
    why: >
      `next()` returns normally, with the exception in its return value. The
      filter ignores that, and the exception carries on outwards.
  - output: '500'
    why: >
      The exception does not jump over the filter. The code after `next()` runs
      whether the action threw or not.
