kind: demo
title: A lost update with no threads
