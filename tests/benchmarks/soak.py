"""Sends many submissions while killing parts of the service at random, and checks every result.

    python -m tests.benchmarks.soak [--postgres] [--submissions 1000] [--kills 24] [--seed 1]

It starts its own service, and stops by itself. Exits 1 if anything is lost, doubled or wrong.
"""

import argparse
import json
import os
import random
import signal
import sys
import tempfile
import time
from collections import Counter
from contextlib import ExitStack, suppress
from pathlib import Path

import httpx

from tests.support.feeders import feeder
from tests.support.postgres import throwaway_database
from tests.support.processes import Server, clean_environment
from tests.support.service import direct_result

PACKS = ("epm-gm12", "aire-iec60826", "ebsa", "essa-ntr")
VICTIMS = ("worker child", "whole worker", "broker", "whole service")
LEASE_S = 5
DIFFERENT_DESIGNS = 40
LONGEST_BACKLOG = 60


class Soak:
    """One run against a server, which gives up after so many seconds."""

    def __init__(self, server, seed, seconds):
        self.server = server
        self.random = random.Random(seed)
        self.deadline = time.monotonic() + seconds
        self.accepted = {}  # The number of each submission's case, by its id.
        self.kills = Counter()
        self.kills_in_mid_job = 0
        self.cases = []
        for number in range(DIFFERENT_DESIGNS):
            pack_count = 2 if number % 4 == 0 else 1
            design = feeder(f"Soak {number}", 3 + number)
            self.cases.append((design, self.random.sample(PACKS, pack_count)))

    def run(self, submissions, kills):
        # One kill at a random place in each equal stretch of the run; every victim in turn.
        stretch = submissions / kills if kills else 0
        moments = [int((n + self.random.random()) * stretch) for n in range(kills)]
        victims = [VICTIMS[n % len(VICTIMS)] for n in range(kills)]
        self.random.shuffle(victims)
        for number in range(submissions):
            self.wait_for_backlog(LONGEST_BACKLOG)
            self.submit(number)
            for _ in range(moments.count(number)):
                self.kill(victims.pop())
        self.wait_for_backlog(0)

    def submit(self, number):
        case = self.random.randrange(len(self.cases))
        key = {"Idempotency-Key": str(number)}
        while time.monotonic() < self.deadline:
            with suppress(httpx.TransportError):
                self.accepted[self.server.submit(*self.cases[case], headers=key)] = case
                return
            time.sleep(0.2)

    def wait_for_backlog(self, longest):
        while time.monotonic() < self.deadline:
            if self.server.count("queued") + self.server.count("running") <= longest:
                return
            time.sleep(0.2)

    def kill(self, victim):
        """Kills one part of the service, if possible while a job is under way."""
        busy = self.wait_for_busy_processes()
        try:
            if victim == "whole service":
                self.server.stop(signal.SIGKILL)
                self.server.start()
            elif victim == "broker":
                os.kill(self.server.child("broker"), signal.SIGKILL)
            elif not busy:
                return
            elif victim == "whole worker":
                os.killpg(os.getpgid(self.random.choice(busy)), signal.SIGKILL)
            else:
                os.kill(self.random.choice(busy), signal.SIGKILL)
        except ProcessLookupError:
            return
        self.kills[victim] += 1
        self.kills_in_mid_job += bool(busy)

    def wait_for_busy_processes(self):
        deadline = time.monotonic() + 15
        while True:
            busy = self.busy_processes()
            if busy or time.monotonic() >= deadline:
                return busy
            time.sleep(0.01)

    def busy_processes(self):
        """The ids of the live processes that, by the log, are running a job."""
        alive = set(self.server.descendants())
        jobs = {}
        for entry in self.server.events():
            if entry["event"] == "job_started":
                jobs[entry["job"]] = entry["pid"]
            elif entry["event"] in ("job_done", "job_dropped", "job_stopped"):
                jobs.pop(entry["job"], None)
        return sorted(alive.intersection(jobs.values()))

    def findings(self):
        expected = [direct_result(*case) for case in self.cases]
        states = [self.server.state(submission) for submission in self.accepted]
        checks = []
        for state in states:
            checks += state["packs"]
        written = Counter(entry["job"] for entry in self.server.events("job_done"))
        return {
            "accepted": len(self.accepted),
            "stored": self.server.http.get("/v1/submissions").json()["total"],
            "statuses": Counter(state["status"] for state in states),
            "right_results": sum(
                self.server.result(submission) == expected[case]
                for submission, case in self.accepted.items()
            ),
            "jobs": len(checks),
            "jobs_retried": sum(check["attempts"] > 1 for check in checks),
            "jobs_written_twice": sum(times > 1 for times in written.values()),
            "kills": self.kills,
            "kills_in_mid_job": self.kills_in_mid_job,
        }


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--postgres", action="store_true")
    parser.add_argument("--submissions", type=int, default=1000)
    parser.add_argument("--kills", type=int, default=24)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--minutes", type=float, default=20, help="when to give up")
    options = parser.parse_args()
    with ExitStack() as stack:
        folder = Path(stack.enter_context(tempfile.TemporaryDirectory(prefix="apoyo-soak-")))
        url = stack.enter_context(throwaway_database()) if options.postgres else ""
        settings = {"workers": 2, "lease_s": LEASE_S, "uploads_per_minute": 10**6}
        server = Server(folder, clean_environment(database_url=url, **settings))
        stack.callback(server.stop)
        soak = Soak(server, options.seed, 60 * options.minutes)
        began = time.monotonic()
        soak.run(options.submissions, options.kills)
        found = {"seconds": round(time.monotonic() - began)} | soak.findings()
    print(json.dumps(found, indent=2))
    whole = found["accepted"] == found["stored"] == found["right_results"] == options.submissions
    return 0 if whole and not found["jobs_written_twice"] else 1


if __name__ == "__main__":
    sys.exit(main())
