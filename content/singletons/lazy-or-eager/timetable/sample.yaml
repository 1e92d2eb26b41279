kind: demo
title: One method forgets the flag
