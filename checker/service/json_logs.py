"""One JSON object a line on standard error, for our events and our libraries' alike."""

import logging
import re
import sys
from typing import Any

import structlog

_URL_PASSWORD = re.compile(r"(://[^\s:/@\"]*:)[^\s\"]+@")
_QUERY_PASSWORD = re.compile(r"(password=)[^\s&\"\\]+")
_TALKATIVE = ("alembic", "celery", "httpx", "kombu", "multiprocessing", "uvicorn")


def configure_logs(level: str) -> None:
    stamps: list[Any] = [
        structlog.contextvars.merge_contextvars,
        structlog.stdlib.add_log_level,
        structlog.stdlib.add_logger_name,
        structlog.processors.TimeStamper(fmt="iso"),
    ]
    structlog.configure(
        processors=[*stamps, structlog.stdlib.ProcessorFormatter.wrap_for_formatter],
        logger_factory=structlog.stdlib.LoggerFactory(),
        wrapper_class=structlog.stdlib.BoundLogger,
    )
    handler = logging.StreamHandler(sys.stderr)
    handler.setFormatter(
        structlog.stdlib.ProcessorFormatter(
            foreign_pre_chain=stamps,
            processors=[
                structlog.stdlib.ProcessorFormatter.remove_processors_meta,
                structlog.processors.format_exc_info,
                structlog.processors.JSONRenderer(),
                _without_passwords,
            ],
        )
    )
    logging.basicConfig(level=level.upper(), handlers=[handler], force=True)
    logging.captureWarnings(True)
    if level == "info":
        for name in _TALKATIVE:
            logging.getLogger(name).setLevel(logging.WARNING)


def _without_passwords(_logger: Any, _method: str, line: Any) -> str:
    """Libraries quote connection addresses in their errors."""
    return _QUERY_PASSWORD.sub(r"\1***", _URL_PASSWORD.sub(r"\1***@", line))
