kind: demo
title: A coupon loaded from storage
csharp: >
  `GetUninitializedObject` runs neither the constructor nor the field
  initializers. Every field is left at zero or `null`.
