"""Notices: the e-mails and webhooks that say that a design was checked, returned or approved.

An event goes in through `outbox`, which is the file to read first. It queues one job for each
recipient, and a worker then delivers each with `sending`.
"""
