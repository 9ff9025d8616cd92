"""One attempt to deliver a notice, by a worker."""

import base64
import hmac
import json
import smtplib
import ssl
import time
from email.message import EmailMessage
from email.utils import formatdate, parseaddr
from typing import Any
from urllib.parse import unquote, urlsplit

import httpx

from checker.common.messages import Message
from checker.common.problems import InputError, Place, printable
from checker.service.notices.outbox import webhook_id
from checker.service.refusals import RetryLaterError
from checker.service.settings import Settings, is_loopback
from checker.service.state_names import STATES
from checker.service.store.tables import Job

MOST_SETBACKS = 16  # the pauses between them come to about six hours
_WAIT_S = 10
_SMTP_PORTS = {"smtp": 587, "smtps": 465, "smtp+plain": 25}

_SUBJECTS = {
    "submission.checked": Message("notices.subject_submission_checked"),
    "submission.failed": Message("notices.subject_submission_failed"),
    "submission.returned": Message("notices.subject_submission_returned"),
    "submission.approved": Message("notices.subject_submission_approved"),
}
_FACTS = {
    "filing_number": Message("notices.fact_filing_number"),
    "id": Message("notices.fact_id"),
    "packs": Message("notices.fact_packs"),
    "waived": Message("notices.fact_waived"),
    "url": Message("notices.fact_url"),
}


def send_notice(settings: Settings, job: Job) -> None:
    try:
        if "email" in job.arguments:
            _send_mail(settings, job.arguments)
        else:
            _call_webhook(settings, job.arguments)
    except (OSError, httpx.HTTPError) as error:
        why = f"{type(error).__name__}: {error}"
        if isinstance(error, httpx.HTTPStatusError):
            why = f"HTTP {error.response.status_code}"  # its own words quote the address
        refusal = RetryLaterError if job.setbacks < MOST_SETBACKS else InputError
        raise refusal.at(Place(), Message("notices.undelivered", why=printable(why))) from None


def _call_webhook(settings: Settings, asked: dict[str, Any]) -> None:
    """Signed as Standard Webhooks has it. A redirect is not followed, nor the answer read."""
    url = next((url for url in settings.webhooks if webhook_id(url) == asked["webhook"]), None)
    if url is None:
        raise InputError.at(Place(element="APOYO_WEBHOOK_URLS"), Message("notices.not_set"))
    body, sent_at = json.dumps(asked["notice"]), str(int(time.time()))
    signed = hmac.digest(settings.webhook_key, f"{asked['id']}.{sent_at}.{body}".encode(), "sha256")
    headers = {
        "Content-Type": "application/json",
        "webhook-id": asked["id"],
        "webhook-timestamp": sent_at,
        "webhook-signature": f"v1,{base64.b64encode(signed).decode()}",
    }
    # A proxy from the environment cannot reach this machine's own ports.
    is_remote = not is_loopback(httpx.URL(url).host)
    with (
        httpx.Client(verify=_trust(settings), timeout=_WAIT_S, trust_env=is_remote) as client,
        client.stream("POST", url, content=body, headers=headers) as response,
    ):
        response.raise_for_status()


def _send_mail(settings: Settings, asked: dict[str, Any]) -> None:
    if settings.smtp_url is None:
        raise InputError.at(Place(element="APOYO_SMTP_URL"), Message("notices.not_set"))
    url = urlsplit(settings.smtp_url.get_secret_value())
    address = url.hostname or "", url.port or _SMTP_PORTS[url.scheme]
    server = (
        smtplib.SMTP_SSL(*address, timeout=_WAIT_S, context=_trust(settings))
        if url.scheme == "smtps"
        else smtplib.SMTP(*address, timeout=_WAIT_S)
    )
    with server:
        if url.scheme == "smtp":
            server.starttls(context=_trust(settings))
        if url.username:
            server.login(unquote(url.username), unquote(url.password or ""))
        server.send_message(_mail(settings, asked))


def _mail(settings: Settings, asked: dict[str, Any]) -> EmailMessage:
    language, data = settings.notice_language, asked["notice"]["data"]
    told = {"name": data["name"], "outcome": STATES.get(data["outcome"], "")}
    subject = _SUBJECTS[asked["notice"]["type"]].format(**told)(language)
    data = data | {"packs": ", ".join(data.get("packs", ()))}
    facts = [f"{name(language)}: {data[key]}" for key, name in _FACTS.items() if data.get(key)]
    mail = EmailMessage()
    mail["From"], mail["To"] = settings.mail_from, asked["email"]
    # Else the library would decode a name that looks like an encoded word, line breaks and all.
    mail["Subject"] = "[Apoyo] " + subject.replace("=?", "= ?")
    mail["Date"], mail["Auto-Submitted"] = formatdate(), "auto-generated"
    domain = parseaddr(settings.mail_from or "")[1].rpartition("@")[2]
    mail["Message-ID"] = f"<{asked['id']}@{domain}>"
    mail.set_content("\n".join([f"{subject}.", "", *facts]), cte="quoted-printable")
    return mail


def _trust(settings: Settings) -> ssl.SSLContext:
    context = ssl.create_default_context()
    if settings.ca_file:
        context.load_verify_locations(settings.ca_file)
    return context
