kind: demo
title: One method forgets to wait
