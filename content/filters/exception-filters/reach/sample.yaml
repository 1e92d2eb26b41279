kind: demo
title: One outage, four requests
csharp: >
  One request for each place that can throw. The exception filter answers four
  of them, and middleware catches the other four.
