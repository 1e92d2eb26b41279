# The fields are listed in docs/authoring.md, under "A course of your own".
id: lifecycle-lab
name: Lifecycle Lab
description: The bugs of an object’s life, running in your browser.
licence: MIT
pages: [questions, symptoms, myths, glossary]
plans: plans
home:
  sample: construction/this-escapes/child
  aside: >-
    This sample passes strict TypeScript, and line 3 sets the currency, yet it
    prints `undefined`. Run it to watch the object being built.
  links:
    - page: questions
      title: Have a question?
      text: Read the short answers.
    - page: symptoms
      title: Chasing a bug?
      text: Start from the symptom.
    - page: myths
      title: Heard otherwise?
      text: See the myths, each tested by a run.
    - page: glossary
      title: Met a new word?
      text: Look it up in the glossary.
searchLinks:
  - page: questions
    title: Browse the questions
  - page: symptoms
    title: Find your bug by its symptom
  - page: glossary
    title: Look up a term in the glossary
heapExample:
  title: the help desk
  program: downloads/help-desk.js
  round: serve(1000)
# These lessons report what the analyzers say, and their demos compare forms.
notAnalyzed:
  - construction/in-practice
  - singletons/in-practice
  - gc-timing/in-practice
  - filters/in-practice
