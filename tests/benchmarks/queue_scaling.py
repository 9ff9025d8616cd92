"""How much faster two workers drain a queue of usual projects than one.

python -m tests.benchmarks.queue_scaling [PROJECTS]
"""

import random
import shutil
import sys
import tempfile
import time
from datetime import datetime
from pathlib import Path
from typing import NamedTuple

from checker.common.source_file import SourceFile
from checker.service import submissions
from checker.service.caller import LOCAL_CALLER
from checker.service.json_logs import configure_logs
from tests.support.feeders import feeder
from tests.support.processes import Server, clean_environment
from tests.support.service import open_service

PACK = "epm-gm12"
USUAL_STRUCTURES = (30, 300)
LONGEST_RUN_S = 1800


class Scaling(NamedTuple):
    one_worker_s: float
    two_workers_s: float

    @property
    def speed_up(self):
        return self.one_worker_s / self.two_workers_s


def measure_queue_scaling(projects=200):
    """The same stored queue is drained twice, timed from its first job's start to its end."""
    configure_logs("warning")
    sizes = random.Random(1)
    with tempfile.TemporaryDirectory(prefix="apoyo-scaling-") as name:
        queue = Path(name, "queue")
        queue.mkdir()
        with open_service(queue, uploads_per_minute=projects) as service:
            for number in range(projects):
                design = feeder(f"Project {number}", sizes.randint(*USUAL_STRUCTURES))
                upload = submissions.Upload(SourceFile("design.json", design), [PACK])
                submissions.accept(service, LOCAL_CALLER, upload)
        return Scaling(
            one_worker_s=_drain_s(queue, Path(name, "1"), 1, projects),
            two_workers_s=_drain_s(queue, Path(name, "2"), 2, projects),
        )


def _drain_s(queue, folder, workers, projects):
    shutil.copytree(queue, folder / "data")
    server = Server(folder, clean_environment(workers=workers))
    try:
        deadline = time.monotonic() + LONGEST_RUN_S
        while server.count("queued") or server.count("running"):
            assert time.monotonic() < deadline, "the queue did not drain"
            time.sleep(1)
        assert server.count("done") == projects
    finally:
        server.stop()
    first, last = server.events("job_started")[0], server.events("job_done")[-1]
    began, ended = (datetime.fromisoformat(event["timestamp"]) for event in (first, last))
    return (ended - began).total_seconds()


if __name__ == "__main__":
    scaling = measure_queue_scaling(*map(int, sys.argv[1:]))
    print(
        f"one worker {scaling.one_worker_s:.1f} s, two workers {scaling.two_workers_s:.1f} s: "
        f"{scaling.speed_up:.2f} times as fast"
    )
