kind: demo
title: A seat limit with a way round it
