"""The database, on SQLite or PostgreSQL. It is the only truth about submissions and their jobs.

Settings go in, and a `Store` that opens transactions comes out. Read `tables` first, and then
`database`. `blobs` keeps files and results, `schema` runs the `migrations`, `backup` copies a
SQLite database, and `postgres` deals with a server that hangs.
"""
