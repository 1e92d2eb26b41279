choices:
  - output: |
      loading
      dishes: 0
      loaded
    correct: true
    why: >
      `load` starts at once and pauses at `await`. The constructor returns, the
      last line reads the empty array, and only then does `load` go on.
  - output: |
      loading
      loaded
      dishes: 2
    why: >
      The promise already has its value, so there seems to be nothing to wait
      for. But in JavaScript `await` always pauses, even then.
  - output: |
      dishes: 0
      loading
      loaded
    why: >
      Calling an `async` method does not put all of it off. The part before the
      first `await` runs straight away.
