"""How long the audit's pages take with 3,000 structures: python -m tests.benchmarks.audit_page"""

import statistics
import tempfile
import time
from pathlib import Path

from tests.benchmarks.networks import network_yaml
from tests.support.processes import Server, clean_environment

STRUCTURES = 3000
PACKS = ["epm-gm12", "aire-iec60826", "ebsa", "essa-ntr"]
PAGES = (
    "",
    "?status=fail&page=3",
    "?q=P2500",
    "/drawings",
    "/drawings?at=P2500",
    "/verdicts/0/100",
    "/verdicts/0/100/calculation",
    "/operators",
    "/decision",
    "/letter.pdf",
)


def timed_ms(server, address):
    began = time.perf_counter()
    while (response := server.http.get(address).raise_for_status()).status_code == 202:
        time.sleep(0.01)
    return 1000 * (time.perf_counter() - began), len(response.content)


def main():
    with tempfile.TemporaryDirectory() as folder:
        server = Server(Path(folder), clean_environment(workers=2))
        try:
            files = {"design": ("network.yaml", network_yaml(STRUCTURES))}
            sent = server.http.post("/v1/submissions", files=files, data={"packs": PACKS}).json()
            counts = server.ended(sent["id"])["packs"][0]["counts"]
            print(f"{STRUCTURES} structures, {sum(counts.values())} verdicts under {PACKS[0]}")
            for page in PAGES:
                runs = [timed_ms(server, f"/submissions/{sent['id']}{page}") for _ in range(6)]
                (first_ms, size), again_ms = runs[0], statistics.median(ms for ms, _ in runs[1:])
                print(f"{page:30} first {first_ms:5.0f} ms, again {again_ms:4.0f} ms, {size:8} B")
        finally:
            server.stop()


if __name__ == "__main__":
    main()
