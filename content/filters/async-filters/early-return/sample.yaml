kind: demo
title: Nothing for the paying customer
