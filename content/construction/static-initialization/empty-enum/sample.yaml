kind: demo
title: Priorities that register themselves
csharp: >
  Nothing is copied here. The list is empty because no static field of
  `Priority` has been needed yet, so its members have not been created. An empty
  static constructor changes that.
