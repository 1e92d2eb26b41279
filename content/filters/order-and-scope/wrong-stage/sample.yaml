kind: demo
title: A counter with a very low order
