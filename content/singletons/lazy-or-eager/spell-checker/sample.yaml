kind: demo
title: A settings page that loads a dictionary
csharp: >
  A static constructor waits for the first use of its class. The thesaurus is
  never used, so it is never built. The spell checker is built as soon as any of
  its static members is read.
