"""Who may use the service, and the record of what they did.

A request's cookie or token goes in, and a `Caller` comes out: read `identity` first. `accounts`
manages people and their roles, `credentials` their logins and API tokens, and `logins` and
`passwords` how they sign in. `activity_log` records every action.
"""
