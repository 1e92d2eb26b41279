choices:
  - output: |
      kept 1 fresh 2
      kept 3 fresh 4
    why: >
      That would need the singleton to ask again in each request. It asked once,
      when it was built.
  - output: |
      kept 1 fresh 2
      kept 1 fresh 3
    correct: true
    why: >
      Whoever calls `newStamp` gets a new stamp. The singleton called it once,
      and its stamp now lives as long as it does.
  - output: |
      kept 1 fresh 1
      kept 1 fresh 2
    why: >
      Sharing one stamp within a request is what scoped would do. A transient is
      new for every caller.
