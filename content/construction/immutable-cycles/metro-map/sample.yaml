kind: demo
title: Renaming a station
