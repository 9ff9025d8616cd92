"""The service's settings. Each is read from `APOYO_<NAME>` in the environment."""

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
from checker.common.problems import InputError, Place, Problem

PREFIX = "APOYO_"
DATABASE_FILE = "apoyo.db"
MEMORY_BROKER = "memory://"
_BROKER_SCHEMES = ("redis://", "rediss://", "redis+socket://", MEMORY_BROKER)
_SMTP_SCHEMES = ("smtp", "smtps", "smtp+plain")
_SHORTEST_KEY_BYTES = 24
_PICTURE = re.compile(rb"\x89PNG|\xff\xd8\xff|(?s:.{0,1000}?)<svg")


class Settings(BaseSettings):
    model_config = SettingsConfigDict(env_prefix=PREFIX, env_ignore_empty=True, frozen=True)

    host: str = "127.0.0.1"
    port: int = Field(8000, ge=0, le=65535)
    data: Path = Path("apoyo-data")
    library: Annotated[tuple[Path, ...], NoDecode] = ()
    database_url: SecretStr | None = None
    broker_url: SecretStr | None = None
    queue_name: str = Field("apoyo", pattern=r"^[\w-]+$")
    workers: int = Field(max(2, min(os.cpu_count() or 2, 4)), ge=0, le=256)
    large_structures: int = Field(1000, ge=1)
    time_limit_s: float = Field(1800, gt=0)
    lease_s: float = Field(30, gt=0)
    max_attempts: int = Field(5, ge=1)
    uploads_per_minute: int = Field(1200, ge=1)
    login_hours: float = Field(12, gt=0, le=24 * 365)
    public_url: str | None = Field(None, pattern=r"^https?://[a-z0-9.:\[\]-]+$")
    upload_time_s: float = Field(300, gt=0)
    database_wait_s: float = Field(10, gt=0)
    ca_file: FilePath | None = None
    self_approval: bool = True
    operator_name: str | None = Field(None, max_length=200)
    operator_logo: FilePath | None = None
    keep_days: float | None = Field(None, gt=0, le=100 * 365)
    quota_mb: float | None = Field(None, gt=0)
    smtp_url: SecretStr | None = None
    mail_from: str | None = Field(None, pattern=r"^[^\r\n]*\S@\S+$")
    notice_language: Language = DEFAULT_LANGUAGE
    webhook_urls: SecretStr | None = None
    webhook_secret: SecretStr | None = None
    log_level: Literal["debug", "info", "warning", "error"] = "info"

    @field_validator("library", mode="before")
    @classmethod
    def _split_like_path(cls, value: object) -> object:
        return value.split(os.pathsep) if isinstance(value, str) else value

    @field_validator("broker_url")
    @classmethod
    def _speaks_redis(cls, url: SecretStr | None) -> SecretStr | None:
        if url and not url.get_secret_value().startswith(_BROKER_SCHEMES):
            raise ValueError(f"must begin with one of {', '.join(_BROKER_SCHEMES)}")
        return url

    @field_validator("smtp_url", "webhook_urls")
    @classmethod
    def _name_servers(cls, urls: SecretStr | None, info: ValidationInfo) -> SecretStr | None:
        schemes = _SMTP_SCHEMES if info.field_name == "smtp_url" else ("https", "http")
        for url in map(urlsplit, urls.get_secret_value().split() if urls else ()):
            if url.scheme not in schemes or not url.hostname or not _has_sound_port(url):
                raise ValueError(
                    f"must be an address that begins with {':// or '.join(schemes)}://"
                )
        return urls

    @field_validator("mail_from")
    @classmethod
    def _mail_has_a_sender(cls, sender: str | None, info: ValidationInfo) -> str | None:
        if info.data.get("smtp_url") and not sender:
            raise ValueError(f"is needed with {PREFIX}SMTP_URL")
        return sender

    @field_validator("webhook_secret")
    @classmethod
    def _webhooks_are_signed(
        cls, secret: SecretStr | None, info: ValidationInfo
    ) -> SecretStr | None:
        if info.data.get("webhook_urls") and len(_webhook_key(secret)) < _SHORTEST_KEY_BYTES:
            raise ValueError("is needed with webhooks: make one with «openssl rand -base64 32»")
        return secret

    @field_validator("operator_logo")
    @classmethod
    def _is_a_small_picture(cls, path: Path | None) -> Path | None:
        content = path.read_bytes() if path else None
        if content is not None and not (_PICTURE.match(content) and len(content) <= 2**20):
            raise ValueError("must be a PNG, JPEG or SVG picture of at most 1 MB")
        return path

    @property
    def webhooks(self) -> list[str]:
        return self.webhook_urls.get_secret_value().split() if self.webhook_urls else []

    @property
    def webhook_key(self) -> bytes:
        return _webhook_key(self.webhook_secret)

    @property
    def broker(self) -> str | None:
        return self.broker_url.get_secret_value() if self.broker_url else None

    def with_broker(self, url: str) -> "Settings":
        return self.model_copy(update={"broker_url": SecretStr(url)})

    def environment(self) -> dict[str, str]:
        """The variables from which a child process reads these same settings."""
        return {PREFIX + name.upper(): _as_variable(value) for name, value in self}


def read_settings(**given: Any) -> Settings:
    """The environment's settings, overridden by those given that are not None."""
    try:
        return Settings(**{name: value for name, value in given.items() if value is not None})
    except ValidationError as error:
        raise InputError(
            Problem(
                Place(element=PREFIX + str(found["loc"][0]).upper()),
                Message("service.invalid_setting", why=found["msg"]),
            )
            for found in error.errors()
        ) from None


def is_loopback(host: str) -> bool:
    try:
        address = ipaddress.ip_address(host)
    except ValueError:
        return host == "localhost"
    return (getattr(address, "ipv4_mapped", None) or address).is_loopback


def _has_sound_port(url: SplitResult) -> bool:
    try:
        return url.port != 0
    except ValueError:  # its words might quote a password
        return False


def _webhook_key(secret: SecretStr | None) -> bytes:
    try:
        written = secret.get_secret_value() if secret else ""
        return base64.b64decode(written.removeprefix("whsec_"), validate=True)
    except ValueError:
        return b""


def _as_variable(value: object) -> str:
    if isinstance(value, SecretStr):
        return value.get_secret_value()
    if isinstance(value, tuple):
        return os.pathsep.join(map(str, value))
    return "" if value is None else str(value)
