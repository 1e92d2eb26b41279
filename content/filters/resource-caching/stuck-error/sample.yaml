kind: demo
title: An outage that never ends
