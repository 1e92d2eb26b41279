kind: demo
title: Not found, successfully
csharp: >
  The filter wraps every `ObjectResult`. That turns a 404 with a body into a 200,
  and misses a 404 without one, which is a different class.
