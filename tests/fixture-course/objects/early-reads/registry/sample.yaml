kind: demo
title: Commands that register themselves
