"""Real `apoyo serve` and `apoyo worker` processes, watched through their logs."""

import json
import os
import shutil
import signal
import socket
import subprocess
import sys
import time
from contextlib import contextmanager, suppress
from pathlib import Path

import httpx
import pytest

APOYO = [sys.executable, "-c", "from checker.cli.main import main; main()"]

_ports_given = set()


def clean_environment(**settings):
    """The environment with only these settings, so that no real service's are picked up."""
    inherited = {k: v for k, v in os.environ.items() if not k.startswith("APOYO_")}
    return inherited | {f"APOYO_{name.upper()}": str(value) for name, value in settings.items()}


def until(condition, seconds=60):
    """The condition's first true value. The limit only keeps a broken run from hanging."""
    deadline = time.monotonic() + seconds
    while True:
        value = condition()
        if value:
            return value
        assert time.monotonic() < deadline, f"still waiting after {seconds} s"
        time.sleep(0.05)


def free_port():
    """A free port on loopback. It never gives one twice, since the first may not be in use yet."""
    while True:
        with socket.create_server(("127.0.0.1", 0)) as listener:
            port = listener.getsockname()[1]
        if port not in _ports_given:
            _ports_given.add(port)
            return port


def program(name):
    """The path of an installed program. If it is missing, the test is skipped."""
    found = shutil.which(name) or shutil.which(name, path="/usr/sbin")
    return found or pytest.skip(f"{name} is not installed")


@contextmanager
def listening(command, port):
    """Another program's server, from when it takes connections on loopback."""

    def answers():
        assert process.poll() is None, process.stdout.read()
        with suppress(OSError), socket.create_connection(("127.0.0.1", port)):
            return True

    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT) as process:
        try:
            until(answers)
            yield
        finally:
            process.terminate()


def live_members(groups):
    """The processes of these process groups that have not ended."""
    listing = subprocess.check_output(["ps", "-A", "-o", "pid=,pgid=,stat="], text=True)
    rows = (line.split() for line in listing.splitlines())
    return [int(pid) for pid, group, state in rows if int(group) in groups and state[0] != "Z"]


class Process:
    """One command, which can be killed and started again on the same log."""

    def __init__(self, arguments, log: Path, environment):
        self.arguments = arguments
        self.log = log
        self.environment = environment
        self._entries = []
        self._bytes_read = 0
        log.touch()
        self.start()

    def start(self):
        with self.log.open("ab") as log:
            self.popen = subprocess.Popen(
                [*APOYO, *self.arguments],
                env=self.environment,
                stdout=subprocess.DEVNULL,
                stderr=log,
            )

    def stop(self, how=signal.SIGTERM):
        self.popen.send_signal(how)
        return self.popen.wait(60)

    def events(self, event=None, **fields):
        """The log's entries so far that are of this event and have these fields."""
        if event:
            fields["event"] = event
        with self.log.open("rb") as log:
            log.seek(self._bytes_read)
            lines = [line for line in log if line.endswith(b"\n")]
        self._bytes_read += sum(map(len, lines))
        for line in lines:
            with suppress(ValueError):
                self._entries.append(json.loads(line))
        return [entry for entry in self._entries if fields.items() <= entry.items()]

    def child(self, name):
        """The process id of the latest child that has this name."""
        return self.events("child_started", child=name)[-1]["pid"]

    def descendants(self):
        return live_members({entry["pid"] for entry in self.events("child_started")})


class Server(Process):
    """`apoyo serve` on a free port, with a client of its API."""

    def __init__(self, folder: Path, environment, arguments=None):
        folder.mkdir(parents=True, exist_ok=True)
        self.data = folder / "data"
        arguments = arguments or ["serve", "--port", "0", "--data", str(self.data)]
        super().__init__(arguments, folder / "serve.log", environment)

    def start(self):
        before = len(self.events("service_started"))
        super().start()

        def started():
            assert self.popen.poll() is None, self.log.read_text()
            return self.events("service_started")[before:]

        self.url = until(started)[0]["url"]
        self.http = httpx.Client(base_url=self.url, timeout=120, trust_env=False)

    def stop(self, how=signal.SIGTERM):
        self.http.close()
        return super().stop(how)

    def wait_ready(self):
        until(lambda: self.http.get("/readyz").is_success)

    def submit(self, design, packs=("ebsa",), **request):
        response = self.http.post(
            "/v1/submissions",
            files={"design": ("design.json", design)},
            data={"packs": list(packs)},
            **request,
        )
        assert response.status_code == 202, response.text
        return response.json()["id"]

    def state(self, submission):
        return self.http.get(f"/v1/submissions/{submission}").json()

    def ended(self, submission):
        """Waits until a submission has ended, and gives its state."""
        until(lambda: self.state(submission)["status"] not in ("queued", "running"))
        return self.state(submission)

    def result(self, submission):
        return self.http.get(f"/v1/submissions/{submission}/result").content

    def count(self, status):
        listing = self.http.get("/v1/submissions", params={"status": status, "page_size": 1})
        return listing.json()["total"]
