"""One Celery worker: `python -m workers PROCESSES LANE...`, with settings in the environment.

`apoyo serve` and `apoyo worker` start these, and start them again when they die.
"""

import socket
import sys
import warnings

import billiard.util
from celery import signals

from checker.service.json_logs import configure_logs
from checker.service.queue.broker import celery_app, queue_of
from checker.service.settings import Settings
from checker.service.store.tables import LANES
from workers.watchdog import start_watchdog


def main(processes: str, *lanes: str) -> None:
    """Runs a pool of so many processes on these lanes' queues, until it is told to stop."""
    settings = Settings()
    configure_logs(settings.log_level)
    signals.setup_logging.connect(_keep_our_logs)
    # Celery's warning advises an option that Apoyo does not have.
    warnings.filterwarnings("ignore", "You're running the worker with superuser")

    served = [lane for lane in LANES if lane in lanes]
    app = celery_app(settings, served)
    app.set_default()
    queues = [queue_of(settings, lane) for lane in served]
    worker = app.Worker(
        hostname=f"{'+'.join(lanes)}@{socket.gethostname()}",
        queues=queues,
        concurrency=int(processes),
        # Celery's pool of processes does not work on Windows.
        pool_cls="solo" if sys.platform == "win32" else "prefork",
        without_gossip=True,
        without_mingle=True,
        without_heartbeat=True,
        quiet=True,
    )
    start_watchdog(worker, queues)
    worker.start()
    sys.exit(worker.exitcode)


def _keep_our_logs(**_: object) -> None:
    """Once this signal has a receiver, Celery sets up no logs, not even those of its pool."""
    billiard.util.get_logger().propagate = True


if __name__ == "__main__":
    main(*sys.argv[1:])
