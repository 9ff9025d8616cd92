"""`submit` and `demo`, against a real service, as a user runs them."""

import json
import socket
import subprocess
from pathlib import Path

import pytest
import typer
from typer.testing import CliRunner

from checker.cli import check, service
from tests.support.processes import APOYO, Server, clean_environment

pytestmark = pytest.mark.xdist_group("commands")

DATA = Path(__file__).parent.parent / "data"
FEEDER = [str(DATA / "rural-feeder.yaml"), "--pack", "essa-ntr", "--pack", "epm-gm12"]


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    server = Server(tmp_path_factory.mktemp("commands"), clean_environment(workers=1))
    yield server
    server.stop()


def run(*arguments):
    app = typer.Typer()
    check.register(app)
    service.register(app)
    return CliRunner().invoke(app, list(map(str, arguments)), catch_exceptions=False)


@pytest.mark.parametrize("options", [["--format", "json"], [], ["--lang", "en"]], ids=str)
def test_submit_prints_and_exits_as_check_does(server, options):
    queued = run("submit", *FEEDER, "--url", server.url, "--wait", *options)
    direct = run("check", *FEEDER, *options)
    assert "pole.bending" in direct.stdout
    assert (queued.exit_code, queued.stdout_bytes) == (direct.exit_code, direct.stdout_bytes)


def test_a_table_with_defaults_gives_the_same_file(server, tmp_path):
    (tmp_path / "red.csv").write_text("Apoyo;Poste;X;Y\nP1;12x750;0;0\nP2;12x750;50;0\n")
    (tmp_path / "defaults.yaml").write_text(
        "site: {altitude_m: 900, area: rural, wind_region: 3}\n"
        "route: {voltage_kv: 13.2, conductor: Raven, assembly: flat}\n"
    )
    inputs = [tmp_path / "red.csv", "--defaults", tmp_path / "defaults.yaml", "--pack", "ebsa"]
    run("submit", *inputs, "--url", server.url, "-o", tmp_path / "queued.json")
    run("check", *inputs, "-o", tmp_path / "direct.json")
    assert (tmp_path / "queued.json").read_bytes() == (tmp_path / "direct.json").read_bytes()


def test_without_waiting_it_prints_the_id(server):
    first = run("submit", *FEEDER, "--url", server.url).stdout.strip()
    second = run("submit", *FEEDER, "--url", server.url, "--revises", first, "--format", "json")
    assert (second.exit_code, json.loads(second.stdout)["previous_id"]) == (0, first)


def test_a_refusal_is_told_with_its_place(server, tmp_path):
    (tmp_path / "bad.yaml").write_text("format: 1\nstructurs: []\n")
    refused = run(
        "submit", tmp_path / "bad.yaml", "-p", "ebsa", "--url", server.url, "--lang", "en"
    )
    assert (refused.exit_code, refused.stdout) == (2, "")
    assert (
        "bad.yaml:2: structurs: unknown key «structurs»; did you mean structures" in refused.stderr
    )


def test_an_address_where_nothing_listens():
    with socket.socket() as silent:
        silent.bind(("127.0.0.1", 0))
        refused = run("submit", *FEEDER, "--url", f"http://127.0.0.1:{silent.getsockname()[1]}")
    assert (refused.exit_code, "no responde" in refused.stderr) == (2, True)


def test_an_address_that_is_not_the_api(server):
    refused = run("submit", *FEEDER, "--url", f"{server.url}/elsewhere")
    assert (refused.exit_code, refused.stdout) == (2, "")


def test_the_demo_ignores_a_real_services_settings_and_leaves_nothing(tmp_path):
    environment = clean_environment(database_url=f"sqlite:///{tmp_path}/real.db")
    demo = subprocess.run(
        [*APOYO, "demo"],
        env=environment | {"TMPDIR": str(tmp_path)},
        cwd=tmp_path,
        capture_output=True,
        text=True,
    )
    assert demo.returncode == 0, demo.stderr
    assert all(pack in demo.stdout for pack in ("epm-gm12", "aire-iec60826", "ebsa", "essa-ntr"))
    assert list(tmp_path.iterdir()) == []
