kind: demo
title: Two carts, one list
