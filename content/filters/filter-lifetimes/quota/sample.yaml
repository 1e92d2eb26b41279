kind: demo
title: A limit that forgets
