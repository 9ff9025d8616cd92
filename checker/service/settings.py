"""The service's settings, each read from `APOYO_<NAME>` in the environment.

`docs/deployment.md` says what each one means.
"""

import base64
import ipaddress
import os
import re
from pathlib import Path
from typing import Annotated, Any, Literal
from urllib.parse import SplitResult, urlsplit

from pydantic import Field, FilePath, SecretStr, ValidationError, ValidationInfo, field_validator
from pydantic_settings import BaseSettings, NoDecode, SettingsConfigDict

from checker.common.language import DEFAULT_LANGUAGE, Language
from checker.common.messages import Message
from checker.common.problems import CauseError, InputError, Place, Problem

PREFIX = "APOYO_"
DATABASE_FILE = "apoyo.db"
MEMORY_BROKER = "memory://"
_BROKER_SCHEMES = ("redis://", "rediss://", "redis+socket://", MEMORY_BROKER)
_SMTP_SCHEMES = ("smtp", "smtps", "smtp+plain")
_SHORTEST_KEY_BYTES = 24
_LARGEST_LOGO_BYTES = 2**20
# How a PNG, a JPEG or an SVG file begins.
_PICTURE = re.compile(rb"\x89PNG|\xff\xd8\xff|(?s:.{0,1000}?)<svg")


class Settings(BaseSettings):
    """Every setting. Those that may hold a password are secrets, and are never printed."""

    model_config = SettingsConfigDict(env_prefix=PREFIX, env_ignore_empty=True, frozen=True)

    # Where the service listens, and where it keeps things.
    host: str = "127.0.0.1"
    port: int = Field(8000, ge=0, le=65535)
    data: Path = Path("apoyo-data")
    library: Annotated[tuple[Path, ...], NoDecode] = ()
    database_url: SecretStr | None = None
    broker_url: SecretStr | None = None

    # The queue and its workers.
    queue_name: str = Field("apoyo", pattern=r"^[\w-]+$")
    workers: int = Field(max(2, min(os.cpu_count() or 2, 4)), ge=0, le=256)
    large_structures: int = Field(1000, ge=1)
    time_limit_s: float = Field(1800, gt=0)
    lease_s: float = Field(30, gt=0)
    max_attempts: int = Field(5, ge=1)

    # Requests and connections.
    uploads_per_minute: int = Field(1200, ge=1)
    login_hours: float = Field(12, gt=0, le=24 * 365)
    public_url: str | None = Field(None, pattern=r"^https?://[a-z0-9.:\[\]-]+$")
    upload_time_s: float = Field(300, gt=0)
    database_wait_s: float = Field(10, gt=0)
    ca_file: FilePath | None = None

    # The operator's review, its letters, and what it keeps.
    self_approval: bool = True
    operator_name: str | None = Field(None, max_length=200)
    operator_logo: FilePath | None = None
    keep_days: float | None = Field(None, gt=0, le=100 * 365)
    quota_mb: float | None = Field(None, gt=0)

    # Notices.
    smtp_url: SecretStr | None = None
    mail_from: str | None = Field(None, pattern=r"^[^\r\n]*\S@\S+$")
    notice_language: Language = DEFAULT_LANGUAGE
    webhook_urls: SecretStr | None = None
    webhook_secret: SecretStr | None = None

    log_level: Literal["debug", "info", "warning", "error"] = "info"

    @field_validator("library", mode="before")
    @classmethod
    def _split_folders_like_path_variable(cls, value: object) -> object:
        if isinstance(value, str):
            return value.split(os.pathsep)
        return value

    @field_validator("broker_url")
    @classmethod
    def _check_broker_scheme(cls, url: SecretStr | None) -> SecretStr | None:
        if url and not url.get_secret_value().startswith(_BROKER_SCHEMES):
            schemes = ", ".join(_BROKER_SCHEMES)
            raise CauseError(Message("service.setting_broker_scheme", schemes=schemes))
        return url

    @field_validator("smtp_url")
    @classmethod
    def _check_smtp_url(cls, url: SecretStr | None) -> SecretStr | None:
        _require_server_urls(url, _SMTP_SCHEMES)
        return url

    @field_validator("webhook_urls")
    @classmethod
    def _check_webhook_urls(cls, urls: SecretStr | None) -> SecretStr | None:
        _require_server_urls(urls, ("https", "http"))
        return urls

    @field_validator("mail_from")
    @classmethod
    def _require_sender_for_mail(cls, sender: str | None, info: ValidationInfo) -> str | None:
        if info.data.get("smtp_url") and not sender:
            raise CauseError(Message("service.setting_needed_for_mail"))
        return sender

    @field_validator("webhook_secret")
    @classmethod
    def _require_secret_for_webhooks(
        cls, secret: SecretStr | None, info: ValidationInfo
    ) -> SecretStr | None:
        if info.data.get("webhook_urls") and len(_decode_key(secret)) < _SHORTEST_KEY_BYTES:
            raise CauseError(Message("service.setting_needed_for_webhooks"))
        return secret

    @field_validator("operator_logo")
    @classmethod
    def _require_small_picture(cls, path: Path | None) -> Path | None:
        if path is None:
            return None
        content = path.read_bytes()
        if not _PICTURE.match(content) or len(content) > _LARGEST_LOGO_BYTES:
            raise CauseError(Message("service.setting_not_a_small_picture"))
        return path

    @property
    def webhooks(self) -> list[str]:
        """The URLs that notices are posted to."""
        return _reveal(self.webhook_urls).split()

    @property
    def webhook_key(self) -> bytes:
        """The key that webhooks are signed with."""
        return _decode_key(self.webhook_secret)

    @property
    def broker(self) -> str | None:
        """The broker's URL, or None if none is set."""
        return _reveal(self.broker_url) or None

    def with_broker(self, url: str) -> "Settings":
        """These settings with another broker."""
        return self.model_copy(update={"broker_url": SecretStr(url)})

    def environment(self) -> dict[str, str]:
        """The variables from which a child process reads these same settings."""
        return {PREFIX + name.upper(): _as_variable(value) for name, value in self}


def read_settings(**given: Any) -> Settings:
    """The environment's settings, overridden by those given that are not None."""
    overrides = {name: value for name, value in given.items() if value is not None}
    try:
        return Settings(**overrides)
    except ValidationError as error:
        problems = []
        for details in error.errors():
            variable = PREFIX + str(details["loc"][0]).upper()
            cause = Message("service.invalid_setting", why=details["msg"])
            problems.append(Problem(Place(element=variable), cause))
        raise InputError(problems) from None


def is_loopback(host: str) -> bool:
    """Whether a host name or an IP address can only mean this machine."""
    try:
        address = ipaddress.ip_address(host)
    except ValueError:
        return host == "localhost"
    if isinstance(address, ipaddress.IPv6Address) and address.ipv4_mapped:
        return address.ipv4_mapped.is_loopback
    return address.is_loopback


def _require_server_urls(urls: SecretStr | None, schemes: tuple[str, ...]) -> None:
    """Refuses a list of URLs unless each has one of the schemes, a host and a valid port."""
    for written in _reveal(urls).split():
        url = urlsplit(written)
        if url.scheme not in schemes or not url.hostname or not _has_valid_port(url):
            beginnings = " or ".join(f"{scheme}://" for scheme in schemes)
            raise CauseError(Message("service.setting_server_url", schemes=beginnings))


def _has_valid_port(url: SplitResult) -> bool:
    try:
        return url.port != 0
    except ValueError:  # It is not passed on, since its words might quote a password.
        return False


def _decode_key(secret: SecretStr | None) -> bytes:
    """A Standard Webhooks secret as bytes. They are empty if it is not valid Base64."""
    try:
        return base64.b64decode(_reveal(secret).removeprefix("whsec_"), validate=True)
    except ValueError:
        return b""


def _reveal(secret: SecretStr | None) -> str:
    if secret is None:
        return ""
    return secret.get_secret_value()


def _as_variable(value: object) -> str:
    if value is None:
        return ""
    if isinstance(value, SecretStr):
        return value.get_secret_value()
    if isinstance(value, tuple):
        return os.pathsep.join(str(folder) for folder in value)
    return str(value)
