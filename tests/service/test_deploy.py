"""The files of deploy/, run by the programs that they are for; and a proxy that nobody set up."""

import re
import shlex
import ssl
import subprocess
from contextlib import contextmanager
from pathlib import Path

import httpx
import trustme
import yaml

from checker.service.access.credentials import issue_token
from checker.service.caller import LOCAL_CALLER
from checker.service.settings import PREFIX, Settings
from tests.support.desk import PASSWORD, add_accounts, form_token_in
from tests.support.feeders import feeder
from tests.support.processes import Server, clean_environment, free_port, listening, program, until
from tests.support.service import open_service

DEPLOY = Path(__file__).parents[2] / "deploy"
UNIT = (DEPLOY / "apoyo.service").read_text()


@contextmanager
def nginx(folder, site, port):
    kinds = ("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
    paths = "".join(f"{kind}_temp_path {folder}/{kind};" for kind in kinds)
    (folder / "nginx.conf").write_text(
        f"daemon off; master_process off; pid {folder}/nginx.pid; events {{}}"
        f"http {{ access_log off; {paths}\n{site}\n}}"
    )
    with listening([program("nginx"), "-e", "stderr", "-c", folder / "nginx.conf"], port):
        yield


def test_a_plain_proxy_gets_nothing_from_a_service_with_no_accounts(tmp_path):
    program("nginx")
    server, port = Server(tmp_path, clean_environment(workers=0)), free_port()
    site = f"server {{ listen 127.0.0.1:{port}; location / {{ proxy_pass {server.url}; }} }}"
    try:
        with nginx(tmp_path, site, port):
            relayed = httpx.get(f"http://127.0.0.1:{port}/v1/submissions?lang=en", trust_env=False)
        assert (relayed.status_code, "apoyo users add" in relayed.text) == (403, True)
        assert server.http.get("/v1/submissions").status_code == 200
        assert server.events("open_without_accounts")
    finally:
        server.stop()


def test_systemd_accepts_the_unit(tmp_path):
    # It looks for the program, which is not installed at /opt here.
    unit = tmp_path / "apoyo.service"
    unit.write_text(UNIT.replace("/opt/apoyo/bin/apoyo", "/bin/sh"))
    verified = subprocess.run([program("systemd-analyze"), "verify", unit], capture_output=True)
    assert (verified.returncode, b"apoyo.service" in verified.stderr) == (0, False), verified.stderr


def test_the_units_command_serves_through_the_nginx_site(tmp_path):
    program("nginx")
    port, authority = free_port(), trustme.CA()
    public = f"https://127.0.0.1:{port}"
    authority.issue_cert("127.0.0.1").private_key_and_cert_chain_pem.write_to_path(tmp_path / "pem")
    with open_service(tmp_path) as service:
        add_accounts(service, ana="submitter")
        token = {"Authorization": f"Bearer {issue_token(service.store, LOCAL_CALLER, 'ana', '')}"}
    command = re.search(r"ExecStart=\S+ (.*)", UNIT)[1].replace("/var/lib/apoyo", str(tmp_path))
    given = shlex.split((DEPLOY / "apoyo.env").read_text(), comments=True)
    environment = dict(line.split("=", 1) for line in given) | clean_environment(
        port=0, workers=1, public_url=public
    )
    server = Server(tmp_path, environment, shlex.split(command))
    site = (DEPLOY / "nginx.conf").read_text().replace("http://127.0.0.1:8000", server.url)
    site = site.replace("listen 443", f"listen 127.0.0.1:{port}")
    site = site.replace("listen 80", f"listen 127.0.0.1:{free_port()}")
    site = re.sub(r"/etc/apoyo/\w+\.pem", str(tmp_path / "pem"), site)
    trust = ssl.create_default_context()
    authority.configure_trust(trust)
    try:
        with (
            nginx(tmp_path, site, port),
            httpx.Client(base_url=public, verify=trust, trust_env=False, timeout=60) as browser,
        ):
            assert browser.get("/v1/submissions").status_code == 401
            assert browser.get("/metrics").status_code == 404
            # Over nginx's own limit of 1 MB.
            files = {"design": ("a.json", feeder("Proxied") + b" " * 2**21)}
            sent = browser.post(
                "/v1/submissions", headers=token, files=files, data={"packs": "ebsa"}
            )
            address = sent.headers["Location"]

            form = {"form_token": form_token_in(browser.get("/login"))}
            claims = {"Origin": public, "X-Forwarded-For": "192.0.2.7"}
            for password, status in (("a wrong password", 403), (PASSWORD, 303)):
                form |= {"name": "ana", "password": password}
                assert browser.post("/login", data=form, headers=claims).status_code == status
            until(lambda: browser.get(address).json()["status"] == "done")
        assert [(e["user"], e["client"]) for e in server.events("sign_in_failed")] == [
            ("ana", "127.0.0.1")
        ]
        assert server.events("request", path=address, user="ana", client="127.0.0.1")
    finally:
        assert server.stop() == 0


def test_the_container_files_name_settings_and_folders_that_exist():
    """No container engine runs them here."""
    environment = (DEPLOY / "apoyo.env").read_text()
    compose = (DEPLOY / "compose.yaml").read_text()
    containerfile = (DEPLOY / "Containerfile").read_text()

    variables = re.findall(rf"{PREFIX}(\w+)", "\n".join([environment, compose, containerfile]))
    named = {name.lower() for name in variables}
    assert {"database_url", "broker_url"} <= named <= Settings.model_fields.keys()
    assert yaml.safe_load(compose)["services"].keys() == {"api", "worker", "database", "broker"}

    copied = set()
    for line in containerfile.splitlines():
        if re.match(r"COPY \w", line):
            copied.update(line.split()[1:-1])
    assert copied <= {path.name for path in DEPLOY.parent.iterdir()}
