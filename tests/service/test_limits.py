"""Uploads past the limits are refused by name, by a service that has little memory and time."""

import io
import json
import sys
import zipfile
from pathlib import Path

import pytest

from checker.common.limits import MAX_ROWS, MAX_STRUCTURES, MAX_UNPACKED_BYTES
from tests.support.feeders import feeder
from tests.support.processes import Server, clean_environment

pytestmark = [
    pytest.mark.skipif(sys.platform != "linux", reason="caps another process with prlimit"),
    pytest.mark.xdist_group("limits"),
]

EXTRA_MEMORY_BYTES = 2**30
PROCESSOR_S = 60


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    import resource

    environment = clean_environment(workers=0) | {"MALLOC_ARENA_MAX": "2"}
    server = Server(tmp_path_factory.mktemp("limits"), environment)
    pages = int(Path(f"/proc/{server.popen.pid}/statm").read_text().split()[0])
    cap = pages * resource.getpagesize() + EXTRA_MEMORY_BYTES
    resource.prlimit(server.popen.pid, resource.RLIMIT_AS, (cap, cap))
    resource.prlimit(server.popen.pid, resource.RLIMIT_CPU, (PROCESSOR_S, PROCESSOR_S))
    yield server
    server.stop()


def aliases_of_aliases():
    lines = [f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 10)}]" for n in range(1, 12)]
    return "\n".join(["a0: &a0 [x]", *lines])


def swelling_workbook():
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as book:
        book.writestr("xl/workbook.xml", "<workbook/>")
        with book.open("xl/worksheets/sheet1.xml", "w") as sheet:
            for _ in range(MAX_UNPACKED_BYTES // 2**20 + 1):
                sheet.write(bytes(2**20))
    return packed.getvalue()


def too_many_structures():
    poles = (f"- {{id: P{n}, pole: 12x750}}" for n in range(MAX_STRUCTURES + 1))
    return "\n".join(["format: 1", "structures:", *poles])


def second_pole_at(x_m):
    design = json.loads(feeder("Odd"))
    design["structures"][1]["x_m"] = x_m
    return json.dumps(design)


CASES = {
    "nesting": ("a.yaml", lambda: "[" * 100_000, "nest"),
    "json nesting": ("a.json", lambda: "[" * 100_000, "nest"),
    "aliases": ("a.yaml", aliases_of_aliases, "aliases expanded"),
    "unpacked size": ("a.xlsx", swelling_workbook, "unpacked"),
    "rows": ("a.csv", lambda: "Apoyo;Poste\n" + "P;x\n" * (MAX_ROWS + 1), f"{MAX_ROWS} rows"),
    "entities": ("a.kml", lambda: '<!DOCTYPE k [<!ENTITY a "a">]><kml>&a;</kml>', "entities"),
    "structures": ("a.yaml", too_many_structures, f"limit of {MAX_STRUCTURES}"),
    "nan": ("a.json", lambda: second_pole_at(float("nan")), "x_m: «NaN» is not a finite"),
    "infinity": ("a.json", lambda: second_pole_at("inf"), "x_m: «inf» is not a finite"),
    "magnitude": ("a.json", lambda: second_pole_at(1e30), "outside the plausible range"),
    "zero span": ("a.json", lambda: second_pole_at(0), "P2"),
}


@pytest.mark.parametrize("case", CASES)
def test_refused_by_name(server, case):
    name, content, expected = CASES[case]
    refused = server.http.post(
        "/v1/submissions?lang=en", files={"design": (name, content())}, data={"packs": "ebsa"}
    )
    assert refused.status_code == 422
    assert expected in refused.json()["detail"]


def test_the_service_still_accepts(server):
    assert server.state(server.submit(feeder("Sound")))["status"] == "queued"
