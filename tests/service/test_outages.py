"""A full disk, and databases and brokers that are there and will not do."""

import shutil
import sqlite3
from contextlib import closing

import pytest
import trustme
from sqlalchemy import event

from checker.common.problems import InputError
from checker.desk.pages.site import create_site
from checker.service.hosting.serve import running_service
from checker.service.queue import readiness
from checker.service.queue.broker import celery_app, require_trusted_broker
from checker.service.queue.worker_status import record_worker_seen
from checker.service.settings import Settings
from tests.support.feeders import feeder
from tests.support.postgres import frozen, read_only, throwaway_database, unreachable
from tests.support.processes import free_port, listening, program, until
from tests.support.service import api_client, direct_result, open_service, run_queued_jobs, upload


def test_a_job_waits_out_a_full_disk_and_says_why(tmp_path):
    with open_service(tmp_path, max_attempts=1) as service:
        client, engine = api_client(service), service.store.engine
        address = upload(client, feeder("Full", 30)).headers["Location"]
        engine.dispose()
        with closing(sqlite3.connect(tmp_path / "apoyo.db")) as database:
            database.execute("VACUUM")

        def leave_no_room(connection, _record):
            connection.execute("PRAGMA max_page_count = 1")  # no more pages than it has

        event.listen(engine, "connect", leave_no_room)
        for _ in range(2):
            assert run_queued_jobs(service) == 1
        state = client.get(address).json()
        assert (state["status"], state["packs"][0]["attempts"]) == ("running", 0)
        assert "disk is full" in state["causes"][0]["cause"]
        assert upload(client, feeder("Refused", 3000)).status_code == 503

        event.remove(engine, "connect", leave_no_room)
        engine.dispose()
        run_queued_jobs(service)
        assert client.get(f"{address}/result?lang=es").content == direct_result(feeder("Full", 30))
        assert client.get(address).json()["causes"] == []


def test_readiness_needs_every_lane_and_room_on_the_disk(tmp_path, monkeypatch):
    with open_service(tmp_path, broker_url="memory://", queue_name="idle") as service:
        assert api_client(service).get("/readyz").json()["down"] == ["broker"]
        with api_client(service) as client:
            until(lambda: client.get("/readyz").json()["broker"])
            record_worker_seen(service.store, ["small"])
            assert client.get("/readyz").json()["down"] == ["worker:large"]
            record_worker_seen(service.store, ["small", "large"])
            assert client.head("/readyz").status_code == client.head("/healthz").status_code == 200
            monkeypatch.setattr(readiness, "LEAST_FREE_BYTES", shutil.disk_usage(tmp_path).total)
            answer = client.get("/readyz")
            assert (answer.status_code, answer.json()["down"]) == (503, ["disk"])


@pytest.mark.parametrize("outage", [unreachable, read_only, lambda _: frozen()])
def test_the_api_outlives_its_database_and_blames_it_alone(tmp_path, postgres_url, outage):
    settings = {"broker_url": "memory://", "queue_name": "idle", "database_wait_s": 1}
    with (
        open_service(tmp_path, database_url=postgres_url, **settings) as service,
        api_client(service) as client,
    ):
        until(lambda: client.get("/readyz").json()["broker"])
        with outage(postgres_url):
            assert upload(client).status_code == 503
            assert client.get("/readyz").json()["down"] == ["database"]
            assert client.get("/healthz").status_code == 200
        until(lambda: upload(client).status_code == 202)


@pytest.mark.parametrize("encoding", ["LATIN1", "SQL_ASCII"])
@pytest.mark.usefixtures("postgres")
def test_a_database_that_is_not_utf8_is_refused_at_the_start(tmp_path, encoding):
    with (
        throwaway_database(encoding) as url,
        pytest.raises(InputError, match=f"is in {encoding}"),
        open_service(tmp_path, database_url=url),
    ):
        pass


def test_a_brokers_certificate_is_verified(tmp_path):
    authority, port, pem, trusted = trustme.CA(), free_port(), tmp_path / "pem", tmp_path / "ca.pem"
    authority.issue_cert("127.0.0.1").private_key_and_cert_chain_pem.write_to_path(pem)
    authority.cert_pem.write_to_path(trusted)
    command = [program("redis-server"), "--bind", "127.0.0.1", "--port", "0", "--dir", tmp_path]
    command += ["--tls-port", str(port), "--tls-cert-file", pem, "--tls-key-file", pem]

    def settings(host="127.0.0.1", query="", **more):
        url = f"rediss://{host}:{port}/0{query}"
        return Settings(data=tmp_path, port=0, database_url=None, broker_url=url, **more)

    with listening([*command, "--tls-auth-clients", "no", "--save", ""], port):
        with (
            pytest.raises(InputError, match="APOYO_CA_FILE"),
            running_service(settings(), create_site),
        ):
            pass
        with pytest.raises(InputError, match="mismatch"):
            require_trusted_broker(settings("localhost", ca_file=trusted))
        for sound in (
            settings(ca_file=trusted),
            settings(query=f"?ssl_ca_certs={trusted}"),
            settings(query="?ssl_cert_reqs=none"),
        ):
            with celery_app(sound).connection_for_read() as connection:
                assert connection.default_channel.client.ping()
