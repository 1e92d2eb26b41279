choices:
  - output: |
      during: Logger { level: 'info' }
      after: Logger { level: 'info' }
    why: >
      The object does exist by then, as `this`. But nothing has put it in
      `Logger.instance` yet.
  - output: |
      during: Logger {}
      after: Logger { level: 'info' }
    why: >
      That would need the empty object to be stored first and filled in later.
      An assignment works out its whole right side before it stores anything.
  - output: |
      during: undefined
      after: Logger { level: 'info' }
    correct: true
    why: >
      The assignment happens when `new Logger()` has returned, and that is after
      the constructor's last line.
