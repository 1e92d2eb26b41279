kind: demo
title: One number keeps a whole draft
