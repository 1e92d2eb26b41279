kind: demo
title: One outage, four requests
csharp: >
  One request for each place that can throw. The exception filter answers four
  of them, and middleware catches the other four.
nestjs: >
  One global exception filter answers with a 503, wherever the throw was.
express: >
  The same program on two versions. On Express 4, the async route's error never
  reaches the error middleware.
