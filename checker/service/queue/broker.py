"""Celery's configuration, shared by the API, which sends messages, and the workers.

The broker has one queue for each *lane*. Cheap jobs go in the `small` lane and long ones in the
`large` lane, so that a quick check need not wait behind a long one.
"""

import ssl
from collections.abc import Sequence
from typing import Any
from urllib.parse import parse_qsl, urlencode

from celery import Celery
from kombu.exceptions import OperationalError

from checker.common.messages import Message
from checker.common.problems import InputError, Place
from checker.service.settings import MEMORY_BROKER, Settings
from checker.service.store.tables import Lane

# The names of the two tasks in `workers/tasks.py`. Never change them: a message that was queued
# before an upgrade still asks for its task by this name.
RUN_JOB = "apoyo.run_job"
PROBE = "apoyo.probe"

_SOCKET_WAIT_S = 3
# A job stops itself at its time limit. Celery kills the one that is stuck in compiled code.
_KILL_AFTER_LIMIT_S = 10
_TLS_SCHEME = "rediss://"


def queue_of(settings: Settings, lane: Lane) -> str:
    """The name of a lane's queue in the broker."""
    return f"{settings.queue_name}.{lane}"


def queue_depth(connection: Any, queue: str) -> int:
    """How many messages wait in one of the broker's queues."""
    return int(connection.default_channel.queue_declare(queue).message_count)


def celery_app(settings: Settings, lanes: Sequence[Lane] = ()) -> Any:
    """A configured Celery app. A worker gives the `lanes` that it takes jobs from."""
    app = Celery("apoyo", set_as_current=False, fixups=[])
    kill_after_s = settings.time_limit_s + _KILL_AFTER_LIMIT_S
    broker_url = _url_that_verifies_tls(settings)
    app.conf.update(
        apoyo_settings=settings,
        apoyo_lanes=tuple(lanes),
        # Unlike broker_url, these are not overridden by another app's CELERY_BROKER_URL.
        broker_read_url=broker_url,
        broker_write_url=broker_url,
        broker_transport_options=_transport_options(settings, kill_after_s),
        broker_connection_retry_on_startup=True,
        # A worker that reconnects in mid-job may never take another. It exits, and is replaced.
        broker_connection_retry=False,
        broker_connection_max_retries=None,
        imports=["workers.tasks"],
        task_default_queue=queue_of(settings, "small"),
        task_ignore_result=True,
        task_publish_retry=False,
        task_acks_late=True,
        task_reject_on_worker_lost=True,
        task_time_limit=kill_after_s,
        worker_prefetch_multiplier=1,
        worker_max_memory_per_child=2**20,  # KiB; a process that a huge job swelled is replaced
        worker_enable_remote_control=False,
        worker_hijack_root_logger=False,
        worker_redirect_stdouts=False,
    )
    return app


def require_trusted_broker(settings: Settings) -> None:
    """Refuses to start with a broker whose certificate is not trusted.

    A broker that is only down is accepted. It may come up, but a certificate will not mend itself.
    """
    if not (settings.broker or "").startswith(_TLS_SCHEME):
        return
    with celery_app(settings).connection_for_write() as connection:
        try:
            connection.ensure_connection(max_retries=0)
        except OperationalError as error:
            rejection = _certificate_error_behind(error)
            if rejection:
                cause = Message("service.untrusted_certificate", why=rejection.verify_message)
                raise InputError.at(Place(element="APOYO_BROKER_URL"), cause) from None


def _transport_options(settings: Settings, kill_after_s: float) -> dict[str, Any]:
    if settings.broker == MEMORY_BROKER:
        return {"polling_interval": 0.02}
    return {
        "global_keyprefix": f"{settings.queue_name}:",
        "socket_timeout": _SOCKET_WAIT_S,
        "socket_connect_timeout": _SOCKET_WAIT_S,
        # The database finds lost workers sooner, so Redis need not deliver a running job again.
        "visibility_timeout": 2 * kill_after_s,
    }


def _url_that_verifies_tls(settings: Settings) -> str | None:
    """Left to itself, kombu takes any certificate. Options that the URL gives still hold."""
    url = settings.broker
    if not url or not url.startswith(_TLS_SCHEME):
        return url
    address, _, query = url.partition("?")
    options = {"ssl_cert_reqs": "required"}
    if settings.ca_file:
        options["ssl_ca_certs"] = str(settings.ca_file)
    options.update(parse_qsl(query))
    is_verified = not options["ssl_cert_reqs"].lower().endswith("none")
    return f"{address}?{urlencode({'ssl_check_hostname': is_verified} | options)}"


def _certificate_error_behind(error: BaseException) -> ssl.SSLCertVerificationError | None:
    cause: BaseException | None = error
    while cause is not None:
        if isinstance(cause, ssl.SSLCertVerificationError):
            return cause
        cause = cause.__cause__ or cause.__context__
    return None
