kind: demo
title: An `EventEmitter` that keeps every visitor
