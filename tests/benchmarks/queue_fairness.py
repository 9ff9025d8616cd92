"""What ten poles cost their owner while another has twenty large jobs queued.

python -m tests.benchmarks.queue_fairness [STRUCTURES [ROUNDS]]
"""

import statistics
import sys
import tempfile
import time
from collections import defaultdict
from pathlib import Path

from checker.service.access.credentials import issue_token
from checker.service.caller import LOCAL_CALLER
from checker.service.json_logs import configure_logs
from tests.support.desk import PASSWORD, add_accounts, form_token_in, weak_feeder
from tests.support.feeders import feeder
from tests.support.lines import OPERATORS
from tests.support.processes import Server, clean_environment, until
from tests.support.service import open_service

PACK = "epm-gm12"
LARGE_JOBS = 20
WARM_UP_ROUNDS = 4


def measure_queue_fairness(structures=3000, rounds=7):
    """For each piece of work, its median seconds when the service is idle and when it is busy."""
    configure_logs("warning")
    with tempfile.TemporaryDirectory(prefix="apoyo-fairness-") as name:
        Path(name, "data").mkdir()
        with open_service(Path(name, "data")) as service:
            add_accounts(service, small="submitter", large="submitter")
            small, large = (
                {"Authorization": f"Bearer {issue_token(service.store, LOCAL_CALLER, owner, '')}"}
                for owner in ("small", "large")
            )
        server = Server(Path(name), clean_environment(workers=2))
        try:
            server.wait_ready()
            form = {"form_token": form_token_in(server.http.get("/login")), "password": PASSWORD}
            server.http.post("/login", data=form | {"name": "small"})
            _medians(server, small, WARM_UP_ROUNDS)
            idle = _medians(server, small, rounds)
            design = feeder("Large", structures)
            busy = _medians(server, small, rounds, lambda: _fill_the_queue(server, large, design))
        finally:
            server.stop()
    return {work: (idle[work], busy[work]) for work in idle}


def _fill_the_queue(server, token, design):
    def waiting():
        metrics = server.http.get("/metrics").text
        return float(metrics.partition('apoyo_queue_depth{lane="large"}')[2].split()[0])

    while waiting() < LARGE_JOBS:
        server.submit(design, OPERATORS, headers=token)
    until(lambda: 'apoyo_jobs_running{lane="large"} 1' in server.http.get("/metrics").text)


def _medians(server, token, rounds, before_each=lambda: None):
    """Takes a small design from its upload to its letter, and gives each step's median seconds."""
    seconds = defaultdict(list)

    def timed(work, address, is_ready=lambda answer: answer.status_code == 200):
        nonlocal began
        answer = server.http.get(address)
        while not is_ready(answer):
            assert answer.is_success, answer.text
            time.sleep(0.01)
            answer = server.http.get(address)
        seconds[work].append(time.perf_counter() - began)
        began = time.perf_counter()

    for _ in range(rounds):
        before_each()
        began = time.perf_counter()
        page = "/submissions/" + server.submit(weak_feeder(structures=10), [PACK], headers=token)
        timed("check", f"/v1{page}", lambda answer: answer.json()["status"] == "done")
        timed("audit page", page)
        timed("drawings", f"{page}/drawings")
        (report,) = server.http.get(f"/v1{page}/result").json()["reports"]
        failed = next(f for f in report["findings"] if f["status"] == "fail")["verdicts"][0]
        began = time.perf_counter()
        timed("calculation", f"{page}/verdicts/0/{failed}/calculation")
        timed("mend", f"{page}/verdicts/0/{failed}/mend")
        timed("letter", f"{page}/letter.pdf")
    return {work: statistics.median(taken) for work, taken in seconds.items()}


if __name__ == "__main__":
    for work, (idle_s, busy_s) in measure_queue_fairness(*map(int, sys.argv[1:])).items():
        print(f"{work}: idle {idle_s:.3f} s, busy {busy_s:.3f} s: {busy_s / idle_s:.1f} times")
