"""Apoyo as a service: designs are submitted over HTTP, checked by workers, and reviewed.

An upload goes in, and a stored result, reports and a reviewer's decision come out. Read
`submissions/intake.py` first, and then `queue`. Each part imports only those listed below it:

- `hosting` starts and stops the processes, and `app` builds the web application.
- `api` has the HTTP routes. `client` calls them, for the command line.
- `review` has comments, waivers, decisions and the letter.
- `notices` sends e-mails and webhooks.
- `submissions` accepts, finds and erases submissions, and asks for their jobs.
- `queue` keeps the jobs, which the `workers` package runs.
- `access` has the accounts, their credentials and the log of who did what.
- `store` is the database.

`context`, `caller`, `refusals` and `settings` hold the few types that they all share.
"""
