kind: demo
title: A dry run that is not dry
