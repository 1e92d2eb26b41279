kind: demo
title: Two receipts, one claim
