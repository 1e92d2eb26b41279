kind: demo
title: A 404 that is never sent
