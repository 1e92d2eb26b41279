choices:
  - output: Ada
    why: >
      Ada does go first, and `??=` assigns only when the variable is unset. But
      it decides that _before_ the `await`, and does not look again.
  - output: Grace
    correct: true
    why: >
      Both calls find `leader` unset, and both stop at the `await`, even though
      the promise is already resolved. Then Ada assigns, and Grace overwrites
      her.
  - output: undefined
    why: >
      `Promise.all` waits until both calls have finished, so the variable has
      been assigned by then.
