kind: demo
title: A logger that mails, and a mailer that logs
