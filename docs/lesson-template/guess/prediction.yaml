choices:
  - output: '2'
    why: Assigning an array does not copy it.
  - output: '3'
    correct: true
    why: Both names refer to one array.
