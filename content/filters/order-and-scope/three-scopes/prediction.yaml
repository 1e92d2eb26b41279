choices:
  - output: global, controller, action
    why: >
      That is the sequence on the way in. `onActionExecuted` is an after-hook,
      and those run in reverse.
  - output: action, controller, global
    correct: true
    why: >
      The global filter is the outermost. On the way out, the request leaves
      the innermost filter first.
  - output: controller, action, global
    why: >
      That is how they appear in the file. Scope counts for more than that.
  - output: action
    why: >
      A filter on an action adds to the wider ones. It does not override them.
