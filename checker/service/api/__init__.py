"""The HTTP API. A request goes in, and JSON or a file comes out.

The routes are thin: they call `submissions` and `review`, as the desk's pages do. Read
`submissions` first. The other routes are in `answers`, `jobs`, `review`, `log` and `monitoring`,
and their JSON is in `bodies` and `review_bodies`. Every request passes `middleware` and `guard`,
and `errors` turns any refusal into a response.

The name and the docstring of a route, or of a body's class, are published in the OpenAPI schema.
"""
