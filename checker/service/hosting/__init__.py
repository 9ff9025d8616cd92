"""The processes of a running service, which are started, restarted and stopped together.

Settings go in, and a service that answers at a URL comes out: read `serve` first. `worker_pool`
and `embedded_broker` start the other processes, `supervisor` keeps them alive, and `signals` says
when it is time to stop.
"""
