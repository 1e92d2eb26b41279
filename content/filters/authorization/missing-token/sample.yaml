kind: demo
title: A filter that expects a header
