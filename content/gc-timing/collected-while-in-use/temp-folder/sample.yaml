kind: demo
title: In scope, and gone
csharp: >
  Tiered compilation is on, as it is by default. The attribute makes one method
  skip the first tier, so in Release you see both tiers side by side.
