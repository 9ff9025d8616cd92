"""The queue of jobs: their rows in the database, and the messages that wake the workers.

A job goes in as a `JobRequest`, and comes out as one stored result or one clear failure. The
database is the truth. The broker only wakes workers, and may lose or repeat any message.

Read `job_types` first, and then `job_states`. `scheduling` chooses the job that goes next, and
`dispatcher` sends the messages through the `broker`. `readiness`, `metrics` and `worker_status`
are for monitors. The code that runs in a worker is in the `workers` package.
"""
