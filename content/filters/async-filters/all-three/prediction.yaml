choices:
  - output: |
      async, going in
      the action
    correct: true
    why: >
      The async hook stands in for both sync hooks, even though this one does
      nothing on the way out.
  - output: |
      async, going in
      sync, going in
      the action
      sync, going out
    why: >
      `next()` runs the filters further in. It does not run this filter's other
      hooks.
  - output: |
      async, going in
      the action
      sync, going out
    why: >
      The async hook has no code after `next()`, but the pipeline does not fill
      that gap. It chooses one form for the whole stage.
