kind: demo
title: Silent, but still there
