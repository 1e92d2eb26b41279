kind: demo
title: A header that only some replies get
csharp: >
  Each filter adds its name to a header. The last two requests are an unhandled
  exception and an unmatched route, which neither filter reaches.
