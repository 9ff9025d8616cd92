"""What the desk and the HTTP API answer along one review, in both languages."""

import re
import subprocess
import tempfile
from functools import partial
from pathlib import Path

from checker.desk.pages.site import create_site
from tests.outputs.commands import LANGUAGES, designs_in, unpacked
from tests.support.desk import Visitor
from tests.support.service import open_service, run_queued_jobs

PLAIN_PAGES = """/ /submit /account /users /login /letters /letters?code=none /packs /packs/epm-gm12
    /packs/afinia/rules/pole.bending /catalog /catalog?kind=poles /submissions/none /nowhere
    /template.yaml /v1/packs /v1/submissions/none /openapi.json"""
SUBMISSION_PAGES = """/ /?pack=1&status=open /?at=F2 /drawings /margins /operators /differences
    /grounds /changes /decision /try /try/outcome?at=F2&pole=12x1350&guys=1
    /try/outcome?at=nowhere /try/design.yaml?at=F2&embedment_m=2"""
API_PARTS = """/ /result /review /jobs /sizing /margins /comparison /changes /report.csv
    /explanation?element=F2&pack=epm-gm12&rule=pole.bending"""

# Each of these differs from one run to the next.
VOLATILE = re.compile(
    rb"""\b[0-9a-f]{8}(?:[0-9a-f]{24})?\b | (?<=form_token"\ value=")\w+
    | \d{4}-\d\d-\d\d(?:[T ]\d\d:\d\d[\d:.+Z]*)? | \b[A-Z0-9]{4,5}(?:-[A-Z0-9]{4,5}){2,}\b
    | (?:hace\ \d+\ min | \d+\ min\ ago | ahora | just\ now)(?=<)""",
    re.VERBOSE,
)


def page_recordings():
    """For each name, a function that visits its pages and yields (file name, content)."""
    walks = {"plain": plain_pages, "review": review_pages, "drafts": draft_pages}
    return {f"desk/{name}": partial(on_a_new_desk, walk) for name, walk in walks.items()}


def on_a_new_desk(walk):
    with tempfile.TemporaryDirectory() as data, open_service(Path(data)) as service:
        visitor = Visitor(create_site(service))
        for label, address in walk(visitor):
            for language in LANGUAGES:
                name = re.sub(r"[^\w.=-]+", "_", f"{label}.{language}")
                yield from unpacked(name, fetch(visitor, address, language))


def fetch(visitor, address, language):
    headers = {"Accept-Language": language}
    if address.startswith("/v1/"):
        headers["Sec-Fetch-Dest"] = "empty"
        visitor.get(address, headers=headers)
        run_queued_jobs(visitor.app.state.service)
    response = visitor.get(address, headers=headers)
    content = response.content
    if content.startswith(b"%PDF"):
        content = subprocess.check_output(["pdftotext", "-layout", "-", "-"], input=content)
    return b"%d\n%b" % (response.status_code, VOLATILE.sub(b"*", content))


def plain_pages(_visitor):
    for address in PLAIN_PAGES.split():
        yield address, address


def review_pages(visitor):
    design, packs = Path("examples/planted-faults.yaml"), ["epm-gm12", "aire-iec60826"]
    first = submit(visitor, Path("examples/rural-feeder.yaml"), packs=packs[:1])
    visitor.send_form(f"{first}/approve", packs=packs[:1], text="Conforme")
    yield "approval", f"{first}/letter.pdf"
    address = submit(visitor, design, packs=packs, previous_id=first.rpartition("/")[2])
    for page in SUBMISSION_PAGES.split():
        yield f"submission{page}", address + re.sub(r"^/(?!\w)", "", page)
    for part in API_PARTS.split():
        yield f"api{part}", f"/v1{address}{part.rstrip('/')}"
    verdicts = re.findall(r'href="[^"]*(/verdicts/0/\d+)"', visitor.get(address).text)
    for verdict in list(dict.fromkeys(verdicts))[:6]:
        for part in ("", "/calculation", "/mend"):
            yield verdict + part, address + verdict + part
    visitor.send_form(f"{address}{verdicts[0]}/waive", reason="Se acepta", reach="finding")
    visitor.send_form(f"{address}{verdicts[1]}/comment", comment="¿Cuál es la cota?")
    visitor.send_form(f"{address}/return", packs=packs, text="Corrija los apoyos")
    for page in ("", verdicts[0], "/decision", "/letter.pdf"):
        yield f"returned{page}", address + page
    yield "returned-api", f"/v1{address}/review"
    export = Path("tests/readers/files/line-export.xls")
    table = submit(visitor, export, export.with_suffix(".defaults.yaml"), packs=packs[1:])
    visitor.send_form(f"{table}/return", packs=packs[1:], text="Faltan datos")
    for page in ("", "/grounds", "/letter.pdf"):
        yield f"table{page}", table + page
    yield "queue", "/"
    yield "log", "/log"


def draft_pages(visitor):
    for table in [*designs_in(Path("tests/cases/files")), *designs_in(Path("tests/readers/files"))]:
        files = [("designs", (table.name, table.read_bytes()))]
        sent = visitor.send_form("/submit", files, packs="epm-gm12")
        if sent.headers.get("location", "").startswith("/drafts/"):
            yield table.name, sent.headers["location"]


def submit(visitor, design, defaults=None, *, packs, **fields):
    """Sends a design over the API, has it checked, and returns the address of its page."""
    files = {"design": (design.name, design.read_bytes())}
    if defaults:
        files["defaults"] = defaults.name, defaults.read_bytes()
    form = {"packs": packs, **fields}
    headers = {"Sec-Fetch-Dest": "empty"}
    sent = visitor.post("/v1/submissions", files=files, data=form, headers=headers)
    run_queued_jobs(visitor.app.state.service)
    return f"/submissions/{sent.json()['id']}"
