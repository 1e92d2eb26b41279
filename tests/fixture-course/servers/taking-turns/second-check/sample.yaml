kind: demo
title: Loaded twice, politely
