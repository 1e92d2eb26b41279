kind: demo
title: An access log with no broken links
csharp: >
  Both loggers are installed at once. The filter reports two requests, and the
  middleware all three.
