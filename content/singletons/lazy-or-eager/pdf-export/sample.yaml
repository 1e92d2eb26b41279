kind: demo
title: A module as the holder
csharp: >
  In C# the holder is a nested class. Here it is among the six classic forms,
  which you will find at the end of the file. The output is the table in this
  lesson.
