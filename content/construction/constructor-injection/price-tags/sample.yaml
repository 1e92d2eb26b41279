kind: demo
title: Two lookups for every price tag
csharp: >
  With .NET's own container, each lookup of a transient service builds a new
  object. Its validation can see constructor parameters, but not lookups.
