"""Stores a database as this release writes it: `python -m tests.service.stored.make`.

Run it once for each release, and never change the files of releases that have gone out.
"""

import gzip
import sqlite3
import tempfile
from contextlib import closing
from pathlib import Path

from checker.common.source_file import SourceFile
from checker.desk.pages.site import create_site
from checker.desk.uploads.drafts import add_draft
from checker.service import submissions
from checker.service.caller import Caller
from checker.service.store.backup import back_up
from tests.support.desk import Visitor, add_accounts, evaluated, weak_feeder
from tests.support.feeders import feeder
from tests.support.service import open_service

REASON = "Existing pole, load tested in 2025."
ANA, ROSA = Caller("ana", sees_all=False), Caller("rosa", sees_all=True)


def fill(service):
    """Ana's design is returned; Rosa revises it, waives what stops it, and approves it."""
    add_accounts(service, ana="submitter", rosa="reviewer", adan="administrator")
    rosa = Visitor(create_site(service))
    rosa.sign_in("rosa")
    first = evaluated(service, weak_feeder("returned"), ANA).id
    rosa.send_form(f"/submissions/{first}/comment", comment="Add a guy at each end.")
    rosa.send_form(f"/submissions/{first}/return", packs="ebsa", text="The terminals fail.")
    second = evaluated(service, weak_feeder("approved"), ROSA, previous_id=first).id
    (report,) = rosa.get(f"/v1/submissions/{second}/result").json()["reports"]
    for number, verdict in enumerate(report["verdicts"]):
        if verdict["status"] in ("fail", "missing_data"):
            rosa.send_form(f"/submissions/{second}/verdicts/0/{number}/waive", reason=REASON)
    assert rosa.send_form(f"/submissions/{second}/approve", packs="ebsa").status_code == 303
    upload = submissions.Upload(SourceFile("design.json", feeder("queued")), ["ebsa"])
    add_draft(service, ANA, upload)
    submissions.accept(service, ANA, upload)


def main():
    with tempfile.TemporaryDirectory() as folder, open_service(Path(folder)) as service:
        fill(service)
        copy = Path(folder, "copy.db")
        back_up(service.settings, copy)
        with closing(sqlite3.connect(copy)) as database:
            (revision,) = database.execute("SELECT * FROM alembic_version").fetchone()
        target = Path(__file__).with_name(f"reviewed-{revision}.db.gz")
        target.write_bytes(gzip.compress(copy.read_bytes(), mtime=0))


if __name__ == "__main__":
    main()
