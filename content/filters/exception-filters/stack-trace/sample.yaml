kind: demo
title: An error page for everyone
