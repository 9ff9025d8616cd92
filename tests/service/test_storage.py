"""Databases from earlier releases open, and a backup restores everything."""

import gzip
import json
import sqlite3
import subprocess
from contextlib import closing
from pathlib import Path

import pytest
from alembic.autogenerate import compare_metadata
from alembic.runtime.migration import MigrationContext
from sqlalchemy import text
from sqlalchemy.exc import DBAPIError
from typer.testing import CliRunner

from checker.cli.main import app
from checker.common.problems import InputError
from checker.common.source_file import SourceFile
from checker.desk.pages.site import create_site
from checker.service import submissions
from checker.service.caller import LOCAL_CALLER
from checker.service.store.backup import back_up
from checker.service.store.schema import migrate
from checker.service.store.tables import Base
from tests.service.stored.make import REASON
from tests.support.desk import Visitor
from tests.support.feeders import feeder
from tests.support.postgres import postgres_program, throwaway_database
from tests.support.service import direct_result, open_service, run_queued_jobs

STORED = Path(__file__).with_name("stored")


def accept(service, name):
    upload = submissions.Upload(SourceFile("design.json", feeder(name)), ["ebsa"])
    return submissions.accept(service, LOCAL_CALLER, upload)


def one_done_and_one_queued(service):
    done = accept(service, "done")
    run_queued_jobs(service)
    return {"done": done.id, "queued": accept(service, "queued").id}


def assert_restored(service, ids):
    assert [submissions.get(service, LOCAL_CALLER, id_).status for id_ in ids.values()] == list(ids)
    run_queued_jobs(service)
    for name, id_ in ids.items():
        result = submissions.stored_result(
            service.store, submissions.get(service, LOCAL_CALLER, id_), "es"
        )
        assert result == direct_result(feeder(name))


def test_the_migrations_give_the_schema_of_the_models(either_service):
    with either_service.store.engine.connect() as connection:
        assert compare_metadata(MigrationContext.configure(connection), Base.metadata) == []


@pytest.mark.parametrize(
    "stored", sorted(STORED.glob("schema-*.db.gz")), ids=lambda path: path.name
)
def test_a_database_of_an_earlier_release_is_read_and_its_queue_finished(tmp_path, stored):
    (tmp_path / "apoyo.db").write_bytes(gzip.decompress(stored.read_bytes()))
    with open_service(tmp_path) as service:
        queued, done = submissions.search(
            service, LOCAL_CALLER, submissions.SearchQuery()
        ).submissions
        assert (queued.status, done.status) == ("queued", "done")
        run_queued_jobs(service)
        for id_ in (queued.id, done.id):
            submission = submissions.get(service, LOCAL_CALLER, id_)
            result = json.loads(submissions.stored_result(service.store, submission, "en"))
            project = submissions.stored_project(service.store, submission)
            pack = submissions.stored_pack(service.store, submission.checks[0])
            assert result["design"]["sha256"] == project.sha256
            assert result["reports"][0]["pack"]["sha256"] == pack.sha256
            assert result["reports"][0]["counts"]["pass"] > 0
            assert result["reports"][0]["counts"]["error"] == 0


@pytest.mark.parametrize("stored", sorted(STORED.glob("reviewed-*")), ids=lambda path: path.name)
def test_accounts_waivers_decisions_and_the_log_come_through_an_upgrade(tmp_path, stored):
    def rows(table, columns="*"):
        with closing(sqlite3.connect(tmp_path / "apoyo.db")) as database:
            return database.execute(f"SELECT {columns} FROM {table} ORDER BY 1").fetchall()

    (tmp_path / "apoyo.db").write_bytes(gzip.decompress(stored.read_bytes()))
    schema, log, outputs = rows("alembic_version"), rows("log"), rows("outputs")
    for command, expected in (
        ("users list", "rosa\treviewer"),
        ("users tokens ana", ""),
        ("log", REASON),
    ):
        ran = CliRunner().invoke(app, [*command.split(), "--data", str(tmp_path)])
        assert (ran.exit_code, expected in ran.stdout) == (0, True)
    assert rows("alembic_version") == schema

    with open_service(tmp_path) as service:
        assert (rows("log"), rows("outputs")) == (log, outputs)
        with (
            pytest.raises(DBAPIError, match="cannot be edited"),
            service.store.writing() as session,
        ):
            session.execute(text("DELETE FROM log"))
        ana = Visitor(create_site(service))
        assert ana.sign_in("ana").status_code == 303
        assert "/drafts/" in ana.get("/").text
        listing = ana.get("/v1/submissions").json()["submissions"]
        queued, approved, returned = (f"/submissions/{found['id']}" for found in listing)
        review = ana.get(f"/v1{returned}/review").json()
        assert (review["stage"], review["decision"]["decision"]) == ("superseded", "return")
        assert review["comments"][0]["text"] == "Add a guy at each end."
        review = ana.get(f"/v1{approved}/review").json()
        assert (review["stage"], review["packs"][0]["open_findings"]) == ("approved", [])
        assert {waiver["text"] for waiver in review["waivers"]} == {REASON}
        verdict = f"/verdicts/0/{review['waivers'][0]['verdicts'][0]}"
        for page in ("", "/decision", "/changes", "/drawings", "/letter.pdf", verdict):
            assert ana.get(approved + page).status_code == 200, page
        assert ana.get("/letters", params={"code": review["decision"]["letter_code"]}).is_success
        assert ana.get(f"/v1{queued}").json()["status"] == "done"


def test_a_database_of_a_later_release_is_refused(service):
    with service.store.writing() as session:
        session.execute(text("UPDATE alembic_version SET version_num = '9999'"))
    with pytest.raises(InputError, match="later release"):
        migrate(service.store)


def test_a_file_that_is_no_database_is_refused_and_left_alone(tmp_path):
    (tmp_path / "apoyo.db").write_text("something else " * 100)
    with pytest.raises(InputError, match="database cannot be used"), open_service(tmp_path):
        pass
    assert (tmp_path / "apoyo.db").read_text() == "something else " * 100


def test_backup_and_restore_on_sqlite(service, tmp_path):
    ids, restored = one_done_and_one_queued(service), tmp_path / "restored"
    restored.mkdir()
    back_up(service.settings, restored / "apoyo.db")
    with pytest.raises(InputError, match="could not be written"):
        back_up(service.settings, restored / "apoyo.db")
    with open_service(restored) as service:
        assert_restored(service, ids)


def test_backup_and_restore_on_postgresql(postgres_url, tmp_path):
    dump = tmp_path / "apoyo.dump"
    with open_service(tmp_path, database_url=postgres_url) as service:
        ids = one_done_and_one_queued(service)
        subprocess.run(
            [postgres_program("pg_dump"), "--format=custom", "--file", dump, postgres_url],
            check=True,
        )
    with throwaway_database() as url:
        subprocess.run(
            [postgres_program("pg_restore"), "--no-owner", "--dbname", url, dump], check=True
        )
        with open_service(tmp_path, database_url=url) as service:
            assert_restored(service, ids)
