"""Sets up a process's logs: one JSON object a line on standard error.

Our own events and those of our libraries look alike. These logs are for whoever runs the service.
The record of what users did is another thing, and is in `access.activity_log`.
"""

import logging
import re
import sys
from typing import Any

import structlog

_PASSWORD_IN_URL = re.compile(r"(://[^\s:/@\"]*:)[^\s\"]+@")
_PASSWORD_IN_QUERY = re.compile(r"(password=)[^\s&\"\\]+")
# At the level "info", only the warnings of these are logged.
_VERBOSE_LIBRARIES = ("alembic", "celery", "httpx", "kombu", "multiprocessing", "uvicorn")


def configure_logs(level: str) -> None:
    """Sends every log event of this level or above to standard error."""
    add_common_fields: list[Any] = [
        structlog.contextvars.merge_contextvars,
        structlog.stdlib.add_log_level,
        structlog.stdlib.add_logger_name,
        structlog.processors.TimeStamper(fmt="iso"),
    ]
    structlog.configure(
        processors=[*add_common_fields, structlog.stdlib.ProcessorFormatter.wrap_for_formatter],
        logger_factory=structlog.stdlib.LoggerFactory(),
        wrapper_class=structlog.stdlib.BoundLogger,
    )

    handler = logging.StreamHandler(sys.stderr)
    handler.setFormatter(
        structlog.stdlib.ProcessorFormatter(
            foreign_pre_chain=add_common_fields,
            processors=[
                structlog.stdlib.ProcessorFormatter.remove_processors_meta,
                structlog.processors.format_exc_info,
                structlog.processors.JSONRenderer(),
                _hide_passwords,
            ],
        )
    )
    logging.basicConfig(level=level.upper(), handlers=[handler], force=True)
    logging.captureWarnings(True)
    if level == "info":
        for name in _VERBOSE_LIBRARIES:
            logging.getLogger(name).setLevel(logging.WARNING)


def _hide_passwords(_logger: Any, _method: str, line: Any) -> str:
    """Libraries quote connection addresses in their errors, passwords and all."""
    line = _PASSWORD_IN_URL.sub(r"\1***@", line)
    return _PASSWORD_IN_QUERY.sub(r"\1***", line)
