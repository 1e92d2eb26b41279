kind: demo
title: One car leaves twice
