kind: demo
title: Two votes, one counted
