kind: challenge
title: Soup in the wrong language
report: |
  **Bug report.** Since the recipe site got its cache, some French readers see
  English, and a recipe for two comes back when you ask for six. A new recipe
  also stays "not found" if anyone looked for it before it was published.

  Every reader should get what the action would have given them. Keep the cache:
  a repeated request for a recipe must not run the action again, even when it
  comes from a different user.
hints:
  - Read `show` in `recipes.ts`. Which parts of the request does its answer depend on? Which does it ignore?
  - The label is the key. It needs the query and one header. The user would only split the cache.
  - On the way out, look at `response.statusCode` before you store anything.
fix: >
  The key holds the path, the query and the language, which is all that the action
  reads. Only a 200 is stored, so a recipe appears as soon as it is published.
nearMiss: >
  Adding the user and the query cured the payslips, but a key has to fit its own
  action. This one reads the language and ignores the user, so readers who are
  not signed in still share a language, and the others share nothing.
