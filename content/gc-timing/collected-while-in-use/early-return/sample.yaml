kind: demo
title: One await short
