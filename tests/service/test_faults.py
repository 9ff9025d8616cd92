"""Real processes, killed in mid-job. Every accepted submission still ends exactly once."""

import json
import os
import signal
import stat
import subprocess
import sys
from contextlib import ExitStack
from pathlib import Path

import pytest

from checker.service.hosting.embedded_broker import embedded_broker
from tests.support.feeders import feeder
from tests.support.processes import APOYO, Process, Server, clean_environment, until
from tests.support.service import api_client, direct_result, open_service, upload

pytestmark = [
    pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals and Valkey"),
    pytest.mark.xdist_group("faults"),
]

LARGE = 8


def faulty_environment(folder, **settings):
    paths = [str(Path(__file__).with_name("faults")), os.environ.get("PYTHONPATH")]
    return clean_environment(lease_s=2, large_structures=LARGE, **settings) | {
        "PYTHONPATH": os.pathsep.join(filter(None, paths)),
        "FAULTS": str(folder),
    }


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    folder = tmp_path_factory.mktemp("faults")
    server = Server(folder, faulty_environment(folder, workers=2, max_attempts=3))
    yield server
    server.stop()


class Held:
    """A submission that is under way in the one worker that takes large jobs, until let go."""

    def __init__(self, server, name, workers=None):
        self.server, self.design = server, feeder(name, LARGE)
        self.gate = Path(server.environment["FAULTS"], f"{name}.hold")
        self.gate.touch()
        self.id = server.submit(self.design)
        started = until(lambda: (workers or server).events("job_started", submission=self.id))
        self.pid = started[0]["pid"]

    def assert_ends_with_one_result(self, workers=None):
        self.gate.unlink()
        assert self.server.ended(self.id)["status"] == "done"
        assert self.server.result(self.id) == direct_result(self.design)
        done = until(lambda: (workers or self.server).events("job_done", submission=self.id))
        assert len(done) == 1

    @property
    def attempts(self):
        return self.server.state(self.id)["packs"][0]["attempts"]


def test_ready_means_that_a_worker_answered(server):
    server.wait_ready()
    assert "apoyo_worker_silence_seconds" in server.http.get("/metrics").text


def test_the_broker_and_the_data_are_closed_to_other_users(server):
    command = subprocess.check_output(
        ["ps", "-ww", "-o", "args=", "-p", str(server.child("broker"))]
    )
    socket = command.decode().split("unixsocket:")[1].strip()
    assert stat.S_IMODE(Path(socket).stat().st_mode) == 0o600
    assert stat.S_IMODE(server.data.stat().st_mode) == 0o700
    assert {stat.S_IMODE(file.stat().st_mode) for file in server.data.glob("*.db*")} == {0o600}


def test_a_second_serve_on_the_same_data_is_refused(server):
    command = [*APOYO, *server.arguments, "--lang", "en"]
    second = subprocess.run(command, env=clean_environment(), capture_output=True, text=True)
    assert second.returncode == 2
    assert f"{server.data}: another «apoyo serve» is using this folder" in second.stderr


def test_a_large_project_does_not_hold_up_small_ones(server):
    held = Held(server, "large")
    waiting = server.submit(feeder("another large", LARGE))
    assert server.ended(server.submit(feeder("small")))["status"] == "done"
    assert [server.state(id_)["status"] for id_ in (held.id, waiting)] == ["running", "queued"]
    held.assert_ends_with_one_result()


def test_cancelling_frees_the_worker(server):
    held = Held(server, "cancelled")
    assert server.http.post(f"/v1/submissions/{held.id}/cancel").json()["status"] == "cancelled"
    assert server.ended(server.submit(feeder("next", LARGE)))["status"] == "done"
    assert server.state(held.id)["status"] == "cancelled"


def test_worker_child_killed(server):
    held = Held(server, "child")
    os.kill(held.pid, signal.SIGKILL)
    held.assert_ends_with_one_result()
    assert held.attempts == 2


def test_a_job_that_keeps_killing_its_worker_fails_clearly(server):
    Path(server.environment["FAULTS"], "poison.crash").touch()
    state = server.ended(server.submit(feeder("poison")))
    assert (state["status"], state["packs"][0]["attempts"]) == ("failed", 3)
    assert "3 intentos" in state["causes"][0]["cause"]


def test_whole_worker_killed(server):
    held = Held(server, "worker")
    os.killpg(server.child("worker"), signal.SIGKILL)
    held.assert_ends_with_one_result()
    assert held.attempts == 2


def test_broker_killed_with_jobs_in_its_queue(server):
    held = Held(server, "broker")
    lost = server.submit(feeder("lost", LARGE))
    # Jobs are sent oldest first, so that by now the one before is in the broker.
    server.ended(server.submit(feeder("small")))
    os.kill(server.child("broker"), signal.SIGKILL)
    held.assert_ends_with_one_result()
    assert server.ended(lost)["status"] == "done"


def test_whole_service_killed_leaves_no_orphans_and_loses_nothing(server):
    held = Held(server, "service")
    queued = server.submit(feeder("queued", LARGE))
    assert server.descendants()
    server.stop(signal.SIGKILL)
    until(lambda: not server.descendants())
    server.start()
    held.assert_ends_with_one_result()
    assert server.ended(queued)["status"] == "done"


@pytest.mark.parametrize("how", ["SIGINT", "SIGHUP"])
def test_ctrl_c_or_a_closed_terminal_stops_everything_and_costs_no_attempt(server, how):
    held = Held(server, how)
    assert server.stop(signal.Signals[how]) == 0
    until(lambda: not server.descendants())
    server.start()
    held.assert_ends_with_one_result()
    assert held.attempts == 1


def test_every_line_of_the_log_is_json(server):
    server.ended(server.submit(feeder("logged")))
    for line in server.log.read_text().splitlines():
        assert {"event", "level", "timestamp"} <= json.loads(line).keys()


def test_scale_out_on_postgresql_with_no_shared_disk(tmp_path, postgres_url):
    with ExitStack() as stack:
        with embedded_broker(tmp_path) as broker_url:
            shared = {"database_url": postgres_url, "broker_url": broker_url}
        apis = []
        for name in ("one", "two"):
            apis.append(Server(tmp_path / name, faulty_environment(tmp_path, workers=0, **shared)))
            stack.callback(apis[-1].stop)

        early = apis[0].submit(feeder("while the broker is down"))
        assert apis[0].http.get("/readyz").json()["broker"] is False
        assert stack.enter_context(embedded_broker(tmp_path)) == broker_url
        until(lambda: apis[0].http.get("/readyz").json()["broker"])
        assert apis[0].http.get("/readyz").status_code == 503

        environment = faulty_environment(tmp_path, workers=1, **shared)
        workers = Process(["worker"], tmp_path / "worker.log", environment)
        stack.callback(workers.stop)
        assert apis[1].ended(early)["status"] == "done"
        apis[1].wait_ready()

        held = Held(apis[1], "remote", workers)
        workers.stop(signal.SIGKILL)
        until(lambda: not workers.descendants())
        workers.start()
        held.assert_ends_with_one_result(workers)
        assert not any(api.data.exists() for api in apis)


def test_without_valkey_threads_serve_both_lanes_and_the_queue_is_refilled(tmp_path):
    settings = {"broker_url": "memory://", "large_structures": LARGE}
    with open_service(tmp_path, **settings) as service:
        designs = [feeder("small"), feeder("large", LARGE)]
        stored = [upload(api_client(service), design).json()["id"] for design in designs]
    arguments = ["serve", "--port", "0", "--data", str(tmp_path)]
    server = Server(tmp_path, clean_environment(workers=3, **settings), arguments)
    try:
        for submission, design in zip(stored, designs, strict=True):
            assert server.ended(submission)["status"] == "done"
            assert server.result(submission) == direct_result(design)
        server.wait_ready()
    finally:
        assert server.stop() == 0
