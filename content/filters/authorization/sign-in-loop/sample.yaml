kind: demo
title: Sign in, sign in, sign in
