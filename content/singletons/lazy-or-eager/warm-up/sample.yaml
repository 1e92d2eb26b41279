kind: demo
title: Initialized twice, to be sure
