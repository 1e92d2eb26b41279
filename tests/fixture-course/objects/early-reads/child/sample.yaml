kind: demo
title: A footer that reads its invoice
