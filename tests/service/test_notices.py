"""E-mail and webhooks, to servers that the tests start."""

import base64
import email
import email.policy
import ssl
import threading
from contextlib import ExitStack
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest
import trustme
from aiosmtpd.controller import Controller
from aiosmtpd.smtp import AuthResult
from standardwebhooks import Webhook

from checker.common.problems import InputError
from checker.service.access.accounts import set_contact
from checker.service.caller import LOCAL_CALLER
from checker.service.notices import sending
from checker.service.notices.outbox import announce_ended_checks
from checker.service.settings import read_settings
from tests.support.desk import add_accounts, cheapen_hashing
from tests.support.feeders import feeder
from tests.support.processes import Server, clean_environment, free_port, until
from tests.support.service import api_client, open_service, run_queued_jobs, upload

SECRET = "whsec_" + base64.b64encode(bytes(range(32))).decode()
RETURN = {"decision": "return", "reason": "The terminals need guys."}


@pytest.fixture
def receiver():
    """It answers with its `statuses`, and then with 204."""

    class Handler(BaseHTTPRequestHandler):
        def do_POST(self):
            body = self.rfile.read(int(self.headers["Content-Length"]))
            server.calls.append((dict(self.headers), body))
            self.send_response(server.statuses.pop(0) if server.statuses else 204)
            self.send_header("Location", "/elsewhere")
            self.end_headers()

    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        server.calls, server.statuses = [], []
        server.url = f"http://127.0.0.1:{server.server_port}/hook?key=private"
        threading.Thread(target=server.serve_forever, args=(0.05,), daemon=True).start()
        yield server
        server.shutdown()


def test_a_webhook_is_signed_and_sent_again_until_it_is_taken(tmp_path, receiver):
    receiver.statuses = [500]
    hooks = {"webhook_urls": receiver.url, "webhook_secret": SECRET}
    server = Server(tmp_path, clean_environment(broker_url="memory://", workers=1, **hooks))
    try:
        sent = server.submit(feeder("Told"))
        until(lambda: len(receiver.calls) == 2)
        server.http.post(f"/v1/submissions/{sent}/decision", json=RETURN)
        until(lambda: len(receiver.calls) == 3)
    finally:
        server.stop()
    notices = [Webhook(SECRET).verify(body, headers) for headers, body in receiver.calls]
    assert [(notice["type"], notice["data"]["id"]) for notice in notices] == [
        (f"submission.{event}", sent) for event in ("checked", "checked", "returned")
    ]
    ids = [headers["webhook-id"] for headers, _ in receiver.calls]
    assert ids[0] == ids[1] != ids[2]
    assert "private" not in server.log.read_text()


def test_a_notice_is_given_up_in_the_end_and_follows_no_redirect(tmp_path, receiver, monkeypatch):
    monkeypatch.setattr(sending, "MAX_RETRIES", 1)
    receiver.statuses = [503, 307]
    with open_service(tmp_path, webhook_urls=receiver.url, webhook_secret=SECRET) as service:
        client = api_client(service)
        address = upload(client).headers["Location"]
        run_queued_jobs(service)
        announce_ended_checks(service)
        assert [run_queued_jobs(service) for _ in range(3)] == [1, 1, 0]
        _, notice = client.get(f"{address}/jobs").json()
        assert (notice["status"], "HTTP 307" in notice["causes"][0]["cause"]) == ("failed", True)
        assert "apoyo_notices_failed 1.0" in client.get("/metrics").text
        assert client.get(address).json()["status"] == "done"
        client.post(f"{address}/jobs/{notice['id']}/retry")
        assert (run_queued_jobs(service), len(receiver.calls)) == (1, 3)


@pytest.mark.filterwarnings("ignore:Session.login_data", "ignore:Requiring AUTH")
@pytest.mark.parametrize("scheme", ["smtp", "smtps"])
def test_mail_goes_to_the_owner_and_only_to_a_trusted_server(tmp_path, monkeypatch, scheme):
    class Mailbox(list):
        async def handle_DATA(self, _server, _session, envelope):  # noqa: N802
            mail = email.message_from_bytes(envelope.content, policy=email.policy.default)
            self.append((envelope.rcpt_tos, mail))
            return "250 OK"

    authority, port, mailbox = trustme.CA(), free_port(), Mailbox()
    authority.cert_pem.write_to_path(tmp_path / "ca.pem")
    tls = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    authority.issue_cert("127.0.0.1").configure_cert(tls)
    smtp = Controller(
        mailbox,
        "127.0.0.1",
        port,
        authenticator=lambda *given: AuthResult(success=given[-1].password == b"p@ss"),
        auth_required=True,
        auth_require_tls=scheme == "smtp",
        **{"tls_context" if scheme == "smtp" else "ssl_context": tls},
    )
    mail = {"smtp_url": f"{scheme}://apoyo:p%40ss@127.0.0.1:{port}", "mail_from": "a@apoyo.example"}
    cheapen_hashing(monkeypatch)
    with ExitStack() as stack:
        smtp.start()
        stack.callback(smtp.stop)
        service = stack.enter_context(open_service(tmp_path, **mail))
        add_accounts(service, ana="submitter", rosa="reviewer")
        for name in ("ana", "rosa"):
            set_contact(service.store, LOCAL_CALLER, name, email=f"{name}@firm.example")
        design = feeder("Cañón\r\nBcc: x@else.example =?utf-8?q?=0ABcc:_y@else.example?=")
        address = upload(api_client(service, "ana"), design).headers["Location"]
        run_queued_jobs(service)
        api_client(service, "rosa").post(f"{address}/decision", json=RETURN)
        assert (run_queued_jobs(service), mailbox) == (1, [])
        run_queued_jobs(
            stack.enter_context(open_service(tmp_path, ca_file=tmp_path / "ca.pem", **mail))
        )
    ((recipients, message),) = mailbox
    assert (recipients, message["Bcc"]) == (["ana@firm.example"], None)
    assert "Cañón" in message["Subject"] and "devuelto" in message["Subject"]
    assert address[-32:] in message.get_content()


def test_nothing_is_sent_unless_it_is_set_up(service, client):
    address = upload(client).headers["Location"]
    run_queued_jobs(service)
    announce_ended_checks(service)
    assert client.post(f"{address}/decision", json=RETURN).is_success
    assert run_queued_jobs(service) == 0


@pytest.mark.parametrize(
    ("given", "named"),
    [
        ({"webhook_urls": "https://hooks.example"}, "WEBHOOK_SECRET"),
        ({"webhook_urls": "hooks.example", "webhook_secret": SECRET}, "WEBHOOK_URLS"),
        ({"smtp_url": "smtp://mail.example"}, "MAIL_FROM"),
        ({"smtp_url": "smtp://a:private/x@mail.example", "mail_from": "a@b.example"}, "SMTP_URL"),
        ({"operator_logo": __file__}, "OPERATOR_LOGO"),
    ],
)
def test_a_half_made_setting_is_refused_by_name(given, named):
    with pytest.raises(InputError, match=f"APOYO_{named}") as refusal:
        read_settings(**given)
    assert "private" not in str(refusal.value)
