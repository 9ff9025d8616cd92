"""The worker processes, which run the jobs that `checker.service` queues.

A message from the broker goes in, and a job's result or failure is written to the database.

Read `registry` first: it lists every type of job, and says how to add one. `tasks` receives the
messages, and `attempt` runs one job beside its `heartbeat`. `__main__` starts the process, and
`watchdog` ends one that has stalled.
"""
