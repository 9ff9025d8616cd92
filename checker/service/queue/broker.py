"""Celery's configuration, shared by the API that sends and the workers that take."""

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

RUN_JOB = "apoyo.run_job"
PROBE = "apoyo.probe"
_SOCKET_WAIT_S = 3
# A job stops itself at its time limit. Celery kills the one that is stuck in compiled code.
_KILL_AFTER_LIMIT_S = 10
_TLS = "rediss://"


def queue_of(settings: Settings, lane: Lane) -> str:
    return f"{settings.queue_name}.{lane}"


def depth(connection: Any, queue: str) -> int:
    return int(connection.default_channel.queue_declare(queue).message_count)


def celery_app(settings: Settings, lanes: Sequence[Lane] = ()) -> Any:
    """`lanes` are those that it takes jobs from, if it is a worker's."""
    app = Celery("apoyo", set_as_current=False, fixups=[])
    kill_after_s = settings.time_limit_s + _KILL_AFTER_LIMIT_S
    redis_options = {
        "global_keyprefix": f"{settings.queue_name}:",
        "socket_timeout": _SOCKET_WAIT_S,
        "socket_connect_timeout": _SOCKET_WAIT_S,
        # The database finds lost workers sooner, so Redis need not deliver a running job again.
        "visibility_timeout": 2 * kill_after_s,
    }
    memory_options = {"polling_interval": 0.02}
    app.conf.update(
        apoyo_settings=settings,
        apoyo_lanes=tuple(lanes),
        # Unlike broker_url, these are not overridden by another app's CELERY_BROKER_URL.
        broker_read_url=_verifying(settings),
        broker_write_url=_verifying(settings),
        broker_transport_options=(
            memory_options if settings.broker == MEMORY_BROKER else redis_options
        ),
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
    """A broker that is down may come up, but a certificate will not mend itself."""
    if not (settings.broker or "").startswith(_TLS):
        return
    with celery_app(settings).connection_for_write() as connection:
        try:
            connection.ensure_connection(max_retries=0)
        except OperationalError as error:
            cause: BaseException | None = error
            while cause and not isinstance(cause, ssl.SSLCertVerificationError):
                cause = cause.__cause__ or cause.__context__
            if isinstance(cause, ssl.SSLCertVerificationError):
                words = Message("service.untrusted", why=cause.verify_message)
                raise InputError.at(Place(element="APOYO_BROKER_URL"), words) from None


def _verifying(settings: Settings) -> str | None:
    """Left to itself, kombu takes any certificate. What the address itself says still holds."""
    if not (settings.broker and settings.broker.startswith(_TLS)):
        return settings.broker
    address, _, query = settings.broker.partition("?")
    options = {"ssl_cert_reqs": "required"}
    if settings.ca_file:
        options["ssl_ca_certs"] = str(settings.ca_file)
    options |= parse_qsl(query)
    is_verified = not options["ssl_cert_reqs"].lower().endswith("none")
    return f"{address}?{urlencode({'ssl_check_hostname': is_verified} | options)}"
