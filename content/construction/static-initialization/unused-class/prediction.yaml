choices:
  - output: |
      start
      end
    why: >
      Nothing uses `Atlas`, and in C# that would leave it uninitialized.
      JavaScript does not wait to be asked.
  - output: |
      start
      loading maps
      end
    correct: true
    why: >
      A class declaration is a statement. Its static parts run when the program
      gets to it.
  - output: |
      loading maps
      start
      end
    why: >
      A `function` declaration is ready before the file's first line runs. A
      class is not: it waits for its turn.
