"""What workers make from a finished submission equals what the library makes directly."""

import json

import pytest
import yaml
from sqlalchemy import func, select, update

from checker.answers.margins import find_margins
from checker.common.source_file import SourceFile
from checker.packs.loading import find_pack
from checker.readers.opening import open_project
from checker.reports.formats import MEDIA_TYPES, render
from checker.reports.json_comparison import comparison_json
from checker.reports.json_explanation import explanation_json
from checker.service.store.tables import Job, Submission
from checker.service.submissions import jobs
from checker.verdicts.evaluation import evaluate
from checker.verdicts.result import Result
from tests.support.desk import weak_feeder
from tests.support.feeders import feeder
from tests.support.lines import DATA
from tests.support.service import run_queued_jobs, upload
from workers import attempt

DESIGN = feeder("Followed up")
PACKS = ("ebsa", "essa-ntr")


@pytest.fixture
def finish(client, service):
    def finish(design=DESIGN, name="design.json", **form):
        files, data = {"design": (name, design)}, {"packs": list(PACKS), **form}
        address = client.post("/v1/submissions", files=files, data=data).headers["Location"]
        run_queued_jobs(service)
        return address

    return finish


@pytest.fixture
def fetch(client, service):
    """Asks, lets the workers work, and asks again."""

    def fetch(address, **asked):
        client.get(address, params={"wait": 0, **asked})
        run_queued_jobs(service)
        return client.get(address, params={"wait": 0, **asked})

    return fetch


def direct(design=DESIGN):
    project = open_project(SourceFile("design.json", design))
    return Result(project, tuple(evaluate(project, find_pack(pack)) for pack in PACKS))


def test_a_report_is_one_job_however_often_it_is_asked(client, service, finish):
    report = f"{finish()}/report.csv?wait=0&lang=en"
    first, second = client.get(report), client.get(report)
    assert (first.status_code, first.json()["status"], first.json()["progress"]) == (
        202,
        "queued",
        0,
    )
    assert first.json()["id"] == second.json()["id"]
    run_queued_jobs(service)
    assert client.get(report).content == render(direct(), "csv", "en")
    with service.store.reading() as session:
        assert session.scalar(select(func.count()).where(Job.kind == "report")) == 1


def test_every_format_is_a_download_with_a_harmless_name(finish, fetch):
    address = finish(name="../año; <b>.json", packs=["ebsa"])
    marks = {"pdf": b"%PDF", "xlsx": b"PK", "html": b"<html", "dxf": b"SECTION", "json": b"{"}
    for suffix, mark in marks.items():
        answer = fetch(f"{address}/report.{suffix}")
        assert answer.headers["Content-Type"].startswith(MEDIA_TYPES[suffix])
        assert answer.headers["Content-Disposition"] == (
            f"attachment; filename*=UTF-8''a%C3%B1o%3B%20%3Cb%3E.{suffix}"
        )
        assert mark in answer.content[:100]
    # This design has no place on a map.
    assert fetch(f"{address}/report.kmz").status_code == 422


def test_an_explanation_is_of_the_pack_and_verdict_asked(finish, fetch):
    asked = {"element": "P1", "rule": "pole.bending", "hypothesis": "normal"}
    answer = fetch(f"{finish()}/explanation", pack="essa-ntr", lang="en", **asked)
    expected = explanation_json(direct().reports[1], "en", **asked)
    assert answer.json() == json.loads(json.dumps(expected))


@pytest.mark.parametrize(
    ("asked", "expected"),
    [({"element": "P11"}, "P1"), ({"element": "P1", "pack": "icel"}, "ebsa, essa-ntr")],
)
def test_what_cannot_be_explained_is_refused_with_what_can(finish, fetch, asked, expected):
    answer = fetch(f"{finish()}/explanation", **asked)
    assert (answer.status_code, expected in answer.json()["detail"]) == (422, True)


def test_a_comparison_is_of_the_submissions_packs(finish, fetch):
    expected = json.loads(json.dumps(comparison_json(direct(), "es")))
    assert fetch(f"{finish()}/comparison").json() == expected


def test_changes_are_against_the_revised_submission_or_the_one_named(finish, fetch):
    weak = finish(weak_feeder())
    sound = finish(weak_feeder(pole="12x4080"), previous_id=weak.rpartition("/")[2])

    def bending_trends(answer):
        changes = answer.json()["reports"][0]["changes"]
        return {change["trend"] for change in changes if change["rule"] == "pole.bending"}

    assert bending_trends(fetch(f"{sound}/changes")) == {"mended"}
    assert bending_trends(fetch(f"{weak}/changes", against=sound.rpartition("/")[2])) == {"broke"}
    assert fetch(f"{weak}/changes").status_code == 409
    assert fetch(f"{weak}/changes", against="unknown").status_code == 404


def test_one_sizing_serves_both_languages_and_the_mended_design(finish, fetch, service):
    address = finish((DATA / "uis-example-2.yaml").read_bytes(), "uis.yaml", packs=["essa-ntr"])
    texts = [fetch(f"{address}/sizing", lang=n).json()["changes"][0]["text"] for n in ("es", "en")]
    assert texts == ["Cambiar el poste 12x510 por 12x1350", "Replace the 12x510 pole with 12x1350"]
    assert (
        yaml.safe_load(fetch(f"{address}/mended.yaml").text)["structures"][1]["pole"] == "12x1350"
    )
    with service.store.reading() as session:
        assert session.scalar(select(func.count()).where(Job.kind == "sizing")) == 1

    limited = fetch(f"{address}/sizing", without=["pole", "new_guy"]).json()
    assert limited["without"] == ["new_guy", "pole"]
    assert {change["kind"] for change in limited["changes"]}.isdisjoint({"pole", "guy"})
    assert fetch(f"{address}/sizing", without="paint").status_code == 422


def test_an_unknown_format(finish, client):
    refused = client.get(f"{finish()}/report.docx")
    assert (refused.status_code, "csv" in refused.json()["detail"]) == (404, True)


def test_nothing_is_made_before_the_submission_is_done(client):
    sent = client.post(
        "/v1/submissions", files={"design": ("a.json", DESIGN)}, data={"packs": "ebsa"}
    )
    assert client.get(f"{sent.headers['Location']}/report.csv").status_code == 409


def test_a_failed_job_leaves_the_result_alone_and_can_be_retried(
    finish, fetch, client, monkeypatch
):
    address = finish()
    with monkeypatch.context() as patch:
        patch.setattr(attempt, "perform", lambda *_: 1 / 0)
        assert fetch(f"{address}/report.csv").status_code == 409
    assert client.get(address).json()["status"] == "done"
    assert fetch(f"{address}/report.csv").status_code == 409
    assert fetch(f"{address}/report.csv", retry=True).status_code == 200


def test_one_submission_cannot_flood_the_queue(finish, client, monkeypatch):
    monkeypatch.setattr(jobs, "MAX_OPEN_JOBS", 1)
    report = f"{finish()}/report.csv?wait=0&lang="
    assert [client.get(report + lang).status_code for lang in ("es", "en", "es")] == [202, 429, 202]


def test_figures_from_another_engine_say_so(finish, fetch, service):
    address = finish()
    assert "Apoyo-Result-Engine" not in fetch(f"{address}/report.csv").headers
    with service.store.writing() as session:
        session.execute(update(Submission).values(engine="0.0.1"))
    assert fetch(f"{address}/report.csv", lang="en").headers["Apoyo-Result-Engine"] == "0.0.1"


def test_margins_are_those_of_the_library(finish, fetch):
    expected = json.loads(json.dumps(find_margins(direct()).to_json("en")))
    assert fetch(f"{finish()}/margins", lang="en").json() == expected


def test_any_job_can_be_cancelled_and_tried_again(client, service, fetch):
    address = upload(client).headers["Location"]
    assert client.post(f"{address}/retry").status_code == 409
    (check,) = client.get(f"{address}/jobs").json()
    client.post(f"{address}/jobs/{check['id']}/cancel")
    assert (client.get(address).json()["status"], run_queued_jobs(service)) == ("cancelled", 0)
    assert client.post(f"{address}/retry").json()["status"] == "queued"
    run_queued_jobs(service)

    job = f"{address}/jobs/{client.get(f'{address}/report.csv').json()['id']}"
    assert client.post(f"{job}/cancel").json()["status"] == "cancelled"
    assert fetch(f"{address}/report.csv").status_code == 409
    assert client.post(f"{job}/retry").json()["status"] == "queued"
    assert fetch(f"{address}/report.csv").status_code == 200
    assert client.post(f"{job}/cancel").status_code == 409


def test_a_verdicts_pages_leave_the_engine_to_workers_and_size_no_whole_design(
    client, service, finish
):
    address = finish(weak_feeder(), packs=["ebsa"])
    findings = client.get(f"{address}/result").json()["reports"][0]["findings"]
    number = next(f for f in findings if "pole.bending" in f["rules"])["verdicts"][0]
    verdict = f"verdicts/0/{number}"
    parts = ["drawings", "letter.pdf", f"{verdict}/calculation", f"{verdict}/mend"]
    pages = [f"{address.removeprefix('/v1')}/{part}" for part in parts]
    assert [client.get(page).status_code for page in pages] == [202] * 4
    asked = [(job["kind"], job["lane"]) for job in client.get(f"{address}/jobs").json()[1:]]
    assert asked == [(kind, "small") for kind in ("view", "letter", "view", "view")]
    run_queued_jobs(service)
    assert [client.get(page).status_code for page in pages] == [200] * 4
    mend = client.get(pages[-1]).text
    assert ("P1" in mend) != ("P3" in mend)
