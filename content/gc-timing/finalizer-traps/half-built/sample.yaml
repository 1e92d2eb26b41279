kind: demo
title: Cleaning up what was never set up
csharp: >
  The constructor throws before it sets `port`, and the caller gets no object.
  The finalizer runs on it anyway, and finds the default value.
