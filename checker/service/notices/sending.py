"""The job that delivers one notice, to a webhook or by e-mail. `outbox` queues it."""

import base64
import hashlib
import hmac
import json
import smtplib
import ssl
import time
from email.message import EmailMessage
from email.utils import formatdate, parseaddr
from typing import Any
from urllib.parse import SplitResult, unquote, urlsplit

import httpx

from checker.common.language import Language
from checker.common.messages import Message
from checker.common.problems import InputError, Place, printable
from checker.service.queue.job_types import JobCost, JobResult, RunningJob, job_type
from checker.service.refusals import RetryLaterError
from checker.service.settings import Settings, is_loopback
from checker.verdicts.wording import STATUS_NAMES

MAX_RETRIES = 16
"""How many times a notice is tried again. The pauses between the tries come to about six hours."""

_TIMEOUT_S = 10
_SMTP_PORTS = {"smtp": 587, "smtps": 465, "smtp+plain": 25}

_SUBJECT_BY_TYPE = {
    "submission.checked": Message("notices.subject_checked"),
    "submission.failed": Message("notices.subject_failed"),
    "submission.returned": Message("notices.subject_returned"),
    "submission.approved": Message("notices.subject_approved"),
}
# The fields of a notice's data that an e-mail lists, in this order.
_LABEL_BY_FIELD = {
    "filing_number": Message("notices.label_filing_number"),
    "id": Message("notices.label_submission"),
    "packs": Message("notices.label_packs"),
    "waived": Message("notices.label_waivers"),
    "url": Message("notices.label_url"),
}


# A notice may wait seconds for another server, which a job in the small lane must not.
@job_type("notice", JobCost(always_large=True))
def notice_job(running: RunningJob) -> JobResult:
    """Tries once to deliver a `notice` to an `email` or a `webhook`. A failure is tried later."""
    settings = running.service.settings
    arguments = running.arguments
    try:
        if "email" in arguments:
            _send_mail(settings, arguments["email"], arguments["id"], arguments["notice"])
        else:
            _call_webhook(settings, arguments["webhook"], arguments["id"], arguments["notice"])
    except (OSError, httpx.HTTPError) as error:
        cause = Message("notices.not_delivered", why=_describe_failure(error))
        retries_so_far = running.job.setbacks
        if retries_so_far < MAX_RETRIES:
            raise RetryLaterError.at(Place(), cause) from None
        raise InputError.at(Place(), cause) from None
    return JobResult({})


def webhook_id(url: str) -> str:
    """What a job stores in place of a webhook's URL, which may hold a secret."""
    return hashlib.sha256(url.encode()).hexdigest()[:16]


def _describe_failure(error: Exception) -> str:
    if isinstance(error, httpx.HTTPStatusError):
        return f"HTTP {error.response.status_code}"  # Its own words would quote the URL.
    return printable(f"{type(error).__name__}: {error}")


def _call_webhook(settings: Settings, webhook: str, notice_id: str, notice: dict[str, Any]) -> None:
    """Posts a notice. A redirect is not followed, and the answer's body is not read."""
    url = _webhook_url(settings, webhook)
    body = json.dumps(notice)
    headers = _signed_headers(settings, notice_id, body)
    # A proxy from the environment cannot reach this machine's own ports.
    is_remote = not is_loopback(httpx.URL(url).host)
    tls = _tls_context(settings)
    with (
        httpx.Client(verify=tls, timeout=_TIMEOUT_S, trust_env=is_remote) as client,
        client.stream("POST", url, content=body, headers=headers) as response,
    ):
        response.raise_for_status()


def _webhook_url(settings: Settings, webhook: str) -> str:
    for url in settings.webhooks:
        if webhook_id(url) == webhook:
            return url
    raise InputError.at(Place(element="APOYO_WEBHOOK_URLS"), Message("notices.setting_differs"))


def _signed_headers(settings: Settings, notice_id: str, body: str) -> dict[str, str]:
    """The headers of the Standard Webhooks specification."""
    timestamp = str(int(time.time()))
    signed_text = f"{notice_id}.{timestamp}.{body}"
    signature = hmac.digest(settings.webhook_key, signed_text.encode(), "sha256")
    return {
        "Content-Type": "application/json",
        "webhook-id": notice_id,
        "webhook-timestamp": timestamp,
        "webhook-signature": f"v1,{base64.b64encode(signature).decode()}",
    }


def _send_mail(settings: Settings, address: str, notice_id: str, notice: dict[str, Any]) -> None:
    if settings.smtp_url is None:
        raise InputError.at(Place(element="APOYO_SMTP_URL"), Message("notices.setting_differs"))
    url = urlsplit(settings.smtp_url.get_secret_value())
    with _connect_to_mail_server(settings, url) as server:
        if url.scheme == "smtp":
            server.starttls(context=_tls_context(settings))
        if url.username:
            server.login(unquote(url.username), unquote(url.password or ""))
        server.send_message(_write_mail(settings, address, notice_id, notice))


def _connect_to_mail_server(settings: Settings, url: SplitResult) -> smtplib.SMTP:
    host = url.hostname or ""
    port = url.port or _SMTP_PORTS[url.scheme]
    if url.scheme == "smtps":
        return smtplib.SMTP_SSL(host, port, timeout=_TIMEOUT_S, context=_tls_context(settings))
    return smtplib.SMTP(host, port, timeout=_TIMEOUT_S)


def _write_mail(
    settings: Settings, address: str, notice_id: str, notice: dict[str, Any]
) -> EmailMessage:
    language = settings.notice_language
    data = notice["data"]
    outcome = STATUS_NAMES.get(data["outcome"], "")
    subject = _SUBJECT_BY_TYPE[notice["type"]].format(name=data["name"], outcome=outcome)(language)
    sender_domain = parseaddr(settings.mail_from or "")[1].rpartition("@")[2]

    mail = EmailMessage()
    mail["From"] = settings.mail_from
    mail["To"] = address
    # "=?" starts an encoded word, which the library would decode, line breaks and all. A project's
    # name may hold one, so a space breaks it up.
    mail["Subject"] = "[Apoyo] " + subject.replace("=?", "= ?")
    mail["Date"] = formatdate()
    mail["Auto-Submitted"] = "auto-generated"
    mail["Message-ID"] = f"<{notice_id}@{sender_domain}>"
    lines = [f"{subject}.", "", *_labelled_lines(data, language)]
    mail.set_content("\n".join(lines), cte="quoted-printable")
    return mail


def _labelled_lines(data: dict[str, Any], language: Language) -> list[str]:
    """A line such as "Filing number: 2025-17" for each field that the notice has."""
    values = data | {"packs": ", ".join(data.get("packs", ()))}
    lines = []
    for field, label in _LABEL_BY_FIELD.items():
        if values.get(field):
            lines.append(f"{label(language)}: {values[field]}")
    return lines


def _tls_context(settings: Settings) -> ssl.SSLContext:
    """Trusts the system's certificate authorities, and the operator's own if it has one."""
    context = ssl.create_default_context()
    if settings.ca_file:
        context.load_verify_locations(settings.ca_file)
    return context
