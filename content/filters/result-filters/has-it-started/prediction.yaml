choices:
  - output: |
      200 started: true
      404 started: false
    correct: true
    why: >
      `ok('Dal')` writes a body, which starts the response. `notFound()` only
      sets a status, so nothing has been sent yet.
  - output: |
      200 started: true
      404 started: true
    why: >
      Both results have been executed. But it is writing a body that starts a
      response, and this 404 has none.
  - output: |
      200 started: false
      404 started: false
    why: >
      That would be so if the server held the response until all filters were
      done. It starts sending as soon as the result writes.
