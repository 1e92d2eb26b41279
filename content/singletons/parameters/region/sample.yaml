kind: demo
title: The first caller picks the region
