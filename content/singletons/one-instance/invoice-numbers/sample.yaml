kind: demo
title: Every invoice is number 1
