"""`apoyo users` manages accounts and tokens from the command line."""

import pytest
import typer
from typer.testing import CliRunner

from checker.cli import users
from checker.desk.pages.site import create_site
from tests.support.desk import PASSWORD, Visitor, cheapen_hashing
from tests.support.service import open_service


@pytest.fixture
def run(tmp_path, monkeypatch):
    cheapen_hashing(monkeypatch)
    monkeypatch.delenv("APOYO_DATABASE_URL", raising=False)
    app = typer.Typer()
    users.register(app)

    def run(*arguments, typed=PASSWORD):
        options = ["--data", str(tmp_path / "data"), "--lang", "en"]
        return CliRunner().invoke(app, ["users", *arguments, *options], input=f"{typed}\n")

    return run


def test_an_account_through_its_life(run, tmp_path):
    assert run("add", "Ana", "--role", "reviewer").exit_code == 0
    token = run("token", "ana", "--label", "nightly").stdout.strip()
    token_id, account, _, label = run("tokens").stdout.split()
    assert (account, label) == ("ana", "nightly")
    with open_service(tmp_path / "data") as service:
        visitor = Visitor(create_site(service))
        headers = {"Authorization": f"Bearer {token}", "Accept": "*/*"}
        assert visitor.get("/v1/packs", headers=headers).status_code == 200
        run("revoke", token_id)
        assert visitor.get("/v1/packs", headers=headers).status_code == 401
        run("password", "ana", typed="quite another one")
        assert visitor.sign_in("ana", "quite another one").status_code == 303
    run("role", "ana", "administrator")
    run("disable", "ana")
    assert run("list").stdout == "ana\tadministrator\tdisabled\n"
    run("enable", "ana")
    assert run("list").stdout == "ana\tadministrator\n"


def test_a_wrong_call_is_told_its_cause(run):
    refusals = {"no database here": run("list")}
    run("add", "ana")
    refusals |= {
        "already exists": run("add", "ana"),
        "user name": run("add", "a/b"),
        "from 10": run("add", "eva", typed="short"),
        "no account": run("token", "eva"),
        "no such token": run("revoke", "0"),
    }
    for cause, result in refusals.items():
        assert result.exit_code == 2 and cause in result.stderr
