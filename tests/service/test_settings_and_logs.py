"""Settings are read and checked, and neither they nor the logs give away a secret."""

import json
import os
import socket
import subprocess
import sys
from pathlib import Path

import pytest

from checker.common.problems import InputError
from checker.desk.pages.site import create_site
from checker.service.hosting.serve import running_service
from checker.service.hosting.worker_pool import remote_workers
from checker.service.settings import Settings, read_settings
from checker.service.store.database import Store


@pytest.fixture(autouse=True)
def no_settings_from_outside(monkeypatch):
    for name in [name for name in os.environ if name.startswith("APOYO_")]:
        monkeypatch.delenv(name)


def test_a_child_reads_the_same_settings(monkeypatch):
    given = Settings(library=(Path("a"), Path("b c")), broker_url="redis://:key@queue/2", lease_s=7)
    for name, value in given.environment().items():
        monkeypatch.setenv(name, value)
    assert Settings() == given


def test_bad_settings_are_named_without_their_values(monkeypatch):
    monkeypatch.setenv("APOYO_WORKERS", "many")
    monkeypatch.setenv("APOYO_BROKER_URL", "amqp://me:hidden@queue")
    with pytest.raises(InputError) as raised:
        read_settings()
    named = {problem.place.element for problem in raised.value.problems}
    assert named == {"APOYO_WORKERS", "APOYO_BROKER_URL"}
    assert "hidden" not in str(raised.value)


@pytest.mark.parametrize("url", ["mysql://me:hidden@db/apoyo", "no address"])
def test_an_unknown_kind_of_database(url):
    with pytest.raises(InputError, match="APOYO_DATABASE_URL: must be a postgresql://"):
        Store(Settings(database_url=url))


def test_a_worker_needs_the_services_broker_and_database(tmp_path):
    with pytest.raises(InputError, match="APOYO_BROKER_URL"):
        remote_workers(Settings(data=tmp_path))
    with pytest.raises(InputError, match="APOYO_DATABASE_URL"):
        remote_workers(Settings(data=tmp_path, broker_url=f"redis+socket://{tmp_path}/none.sock"))


def test_a_port_in_use(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        settings = Settings(data=tmp_path, port=taken.getsockname()[1])
        with (
            pytest.raises(InputError, match="choose another"),
            running_service(settings, create_site),
        ):
            pass


def test_a_data_folder_that_is_a_file(tmp_path):
    (tmp_path / "file").touch()
    settings = Settings(data=tmp_path / "file", port=0)
    with (
        pytest.raises(InputError, match="folder cannot be used"),
        running_service(settings, create_site),
    ):
        pass


def test_logs_are_json_without_passwords_or_forged_lines():
    program = r"""
import logging, structlog
from checker.service.json_logs import configure_logs
configure_logs("info")
structlog.get_logger().info("ours", name="a\n\x1b[2J", url="postgresql://db/x?password=hidden")
try:
    raise OSError("cannot reach redis://:hid@den@queue:1/0")
except OSError:
    logging.getLogger("kombu").exception("theirs")
"""
    log = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True).stderr
    ours, theirs = map(json.loads, log.splitlines())
    assert ours["name"] == "a\n\x1b[2J"
    assert "redis://:***@queue:1/0" in theirs["exception"]
    assert "hid" not in log
