"""Erasure, the age limit, quotas, and the log that outlives them."""

import csv
import json
from datetime import timedelta

from sqlalchemy import func, select

from checker.service.store.database import now
from checker.service.store.tables import Blob, Job, Output
from checker.service.submissions import erasure
from tests.support.desk import add_accounts, cheapen_hashing
from tests.support.feeders import feeder
from tests.support.service import api_client, open_service, run_queued_jobs, upload


def count(service, table):
    with service.store.reading() as session:
        return session.scalar(select(func.count()).select_from(table))


def test_erasing_leaves_the_log_and_the_other_revisions(either_service, tmp_path, monkeypatch):
    service, ids = either_service, [""]
    cheapen_hashing(monkeypatch)
    add_accounts(service, adan="administrator")
    adan = api_client(service, "adan")
    for name in ("First", "Confidencial", "Third"):
        ids.append(upload(adan, feeder(name), previous_id=ids[-1]).json()["id"])
    first, erased, third = (f"/v1/submissions/{id_}" for id_ in ids[1:])
    run_queued_jobs(service)
    assert adan.get(f"{third}/changes").status_code == 202
    run_queued_jobs(service)

    assert adan.delete(erased).status_code == 204
    assert adan.get(erased).status_code == adan.delete(erased).status_code == 404
    assert adan.get(third).json()["previous_id"] == ids[1]
    assert adan.get(f"{first}/design").content == feeder("First")
    designs, pack, catalog = 2, 1, 1
    assert (count(service, Blob), count(service, Job)) == (designs + pack + catalog, 2)
    for file in tmp_path.glob("apoyo.db*"):
        assert b"confidencial" not in file.read_bytes().lower()

    lines = [json.loads(line) for line in adan.get("/v1/log.jsonl").text.splitlines()]
    actions = [(e["actor"], e["action"]) for e in lines if e["submission_id"] == ids[2]]
    assert actions == [("adan", "submitted"), ("adan", "erased")]
    (row,) = csv.DictReader(adan.get(f"/v1/log.csv?after={lines[-2]['id']}").text.splitlines())
    assert (row["action"], row["submission_id"]) == ("erased", ids[2])

    assert adan.delete(first).is_success and adan.delete(third).is_success
    assert [count(service, table) for table in (Blob, Job, Output)] == [0, 0, 0]


def test_only_an_age_limit_erases_and_only_what_has_lain_idle(tmp_path, monkeypatch):
    def names_left_after(days, **limit):
        monkeypatch.setattr(erasure, "now", lambda session: now(session) + timedelta(days))
        with open_service(tmp_path, **limit) as service:
            erasure.tidy_up(service)
            listing = api_client(service).get("/v1/submissions").json()
        return [found["name"] for found in listing["submissions"]]

    with open_service(tmp_path) as service:
        client = api_client(service)
        upload(client, feeder("done"))
        run_queued_jobs(service)
        upload(client, feeder("queued"))
    assert names_left_after(9000) == names_left_after(29, keep_days=30) == ["queued", "done"]
    assert names_left_after(31, keep_days=30) == ["queued"]


def test_a_quota_is_each_owners_and_erasing_frees_it(tmp_path, monkeypatch):
    cheapen_hashing(monkeypatch)
    with open_service(tmp_path, quota_mb=0.005) as service:
        add_accounts(service, ana="submitter", adan="administrator")
        ana, adan = api_client(service, "ana"), api_client(service, "adan")
        address = upload(ana).headers["Location"]
        assert 'apoyo_stored_bytes{kind="outputs"} 0.0' in ana.get("/metrics").text
        run_queued_jobs(service)
        assert 'apoyo_stored_bytes{kind="outputs"} 0.0' not in ana.get("/metrics").text
        refused = upload(ana)
        assert (refused.status_code, "quota of 0.005 MB" in refused.text) == (413, True)
        assert upload(adan).status_code == 202
        adan.delete(address)
        assert upload(ana).status_code == 202
