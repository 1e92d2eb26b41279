# The course that the tests of the engine use. See docs/testing.md.
id: pocket-course
name: Pocket Course
description: Six short lessons that use every part of the engine.
home:
  sample: objects/early-reads/child
searchLinks:
  - page: symptoms
    title: Find your bug by its symptom
