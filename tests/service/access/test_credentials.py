"""Logins, tokens and the limit on guesses."""

import re
from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, datetime, timedelta

import pytest
from sqlalchemy import select, update

from checker.service.access import logins
from checker.service.access.accounts import set_disabled, set_password, set_role
from checker.service.access.credentials import issue_token, list_tokens
from checker.service.caller import LOCAL_CALLER
from checker.service.refusals import RefusalError
from checker.service.store.tables import Credential, LoginAttempt
from tests.support.desk import PASSWORD, Visitor, add_accounts, cheapen_hashing


def signed_in(app, name):
    visitor = Visitor(app)
    assert visitor.sign_in(name).status_code == 303
    return visitor


def is_in(visitor):
    return visitor.get("/").status_code == 200


def opens(app, token):
    headers = {"Authorization": f"Bearer {token}", "Accept": "*/*"}
    return Visitor(app).get("/v1/packs", headers=headers).status_code == 200


def set_back(service, column, **ago):
    with service.store.writing() as session:
        session.execute(
            update(column.class_).values({column: datetime.now(UTC) - timedelta(**ago)})
        )


def test_no_secret_is_stored_as_it_is(service, app, tmp_path):
    token = issue_token(service.store, LOCAL_CALLER, "ana", "script")
    login = signed_in(app, "ana").cookies["apoyo_session"]
    stored = b"".join(path.read_bytes() for path in tmp_path.glob("apoyo.db*"))
    assert b"$argon2id$" in stored
    assert not any(secret.encode() in stored for secret in (PASSWORD, token, login))


def test_a_wrong_password_and_an_unknown_name_get_the_same_answer(app):
    visitor = Visitor(app)
    wrong, unknown = visitor.sign_in("ana", "not the password"), visitor.sign_in("eva")
    assert wrong.status_code == unknown.status_code == 403
    assert wrong.text.replace('"ana"', '"eva"') == unknown.text
    assert not is_in(visitor)


def test_signing_in_replaces_the_cookie_and_signing_out_ends_it_at_the_server(app):
    visitor = Visitor(app)
    visitor.form_token()
    before = visitor.cookies["apoyo_session"]
    visitor.sign_in(" ANA ")
    copy = Visitor(app, cookies=dict(visitor.cookies))
    assert is_in(copy) and not is_in(Visitor(app, cookies={"apoyo_session": before}))
    visitor.send_form("/logout")
    assert not is_in(copy)


@pytest.mark.parametrize(
    ("wanted", "reached"),
    [("/packs?a=1", "/packs?a=1"), ("//else.example", "/"), ("/\\else", "/"), ("http://else", "/")],
)
def test_a_login_leads_only_to_our_own_pages(app, wanted, reached):
    assert Visitor(app).sign_in("ana", next=wanted).headers["location"] == reached


def test_logins_and_dated_tokens_expire(service, app):
    visitor, token = (
        signed_in(app, "ana"),
        issue_token(service.store, LOCAL_CALLER, "ana", "", days=3),
    )
    with service.store.reading() as session:
        lives = {c.kind: c.expires_at - c.created_at for c in session.scalars(select(Credential))}
    assert lives == {"login": timedelta(hours=12), "token": timedelta(days=3)}
    assert is_in(visitor) and opens(app, token)
    set_back(service, Credential.expires_at, seconds=1)
    assert not is_in(visitor) and not opens(app, token)


def test_a_token_is_shown_once_and_can_be_revoked(service, app):
    visitor = signed_in(app, "ana")
    token = re.search(r"apoyo_[\w-]{43}", visitor.send_form("/account/tokens", label="x").text)[0]
    assert opens(app, token) and token not in visitor.get("/account").text
    assert not opens(app, visitor.cookies["apoyo_session"])
    visitor.send_form(f"/account/tokens/{list_tokens(service.store)[0].id}/revoke")
    assert not opens(app, token)


def test_changes_to_an_account_hold_at_once(service, app):
    rosa, token = signed_in(app, "rosa"), issue_token(service.store, LOCAL_CALLER, "rosa", "")
    set_role(service.store, LOCAL_CALLER, "rosa", "administrator")
    assert rosa.get("/users").status_code == 200
    set_disabled(service.store, LOCAL_CALLER, "rosa", True)
    assert not is_in(rosa) and rosa.sign_in("rosa").status_code == 403
    set_disabled(service.store, LOCAL_CALLER, "rosa", False)
    assert not opens(app, token) and rosa.sign_in("rosa").status_code == 303


def test_a_new_password_needs_the_old_one_and_ends_other_logins(app):
    here, there, new = signed_in(app, "ana"), signed_in(app, "ana"), "contraseña nueva"
    change = {"address": "/account/password", "new": new, "again": new}
    assert here.send_form(current="not the password", **change).status_code == 403
    assert here.send_form(current=PASSWORD, **change).status_code == 303
    assert is_in(here) and not is_in(there)
    assert there.sign_in("ana", "contrasen\u0303a nueva").status_code == 303


def test_an_administrator_manages_others_but_cannot_lock_themselves_out(app):
    adan = signed_in(app, "adan")
    new = {"address": "/users", "name": "Eva", "role": "reviewer"}
    assert adan.send_form(password="short", **new).status_code == 422
    assert adan.send_form(password=PASSWORD, **new).status_code == 303
    assert adan.send_form(password=PASSWORD, **new).status_code == 409
    assert is_in(signed_in(app, "eva"))
    assert adan.send_form("/users/adan", change="disable").status_code == 409


def test_five_wrong_guesses_lock_a_name_from_that_address_for_a_while(service, app):
    guesser = Visitor(app)
    assert [guesser.sign_in("ana", "a guess").status_code for _ in range(6)] == [403] * 5 + [429]
    assert guesser.sign_in("ana").status_code == 429
    assert Visitor(app, client=("192.0.2.7", 1)).sign_in("ana").status_code == 303
    set_back(service, LoginAttempt.at, minutes=16)
    assert guesser.sign_in("ana").status_code == 303


@pytest.mark.parametrize(
    ("guesses", "allowed"),
    [
        ([("ana", "here")] * 12, 5),
        ([("ana", f"address {n}") for n in range(33)], 30),
        ([(f"name{n}", "here") for n in range(33)], 30),
    ],
)
def test_guesses_sent_together_all_count(either_service, monkeypatch, guesses, allowed):
    cheapen_hashing(monkeypatch)
    add_accounts(either_service, ana="submitter")

    def guess(name_and_address):
        name, address = name_and_address
        with pytest.raises(RefusalError) as refusal:
            logins.sign_in(either_service, name, "a guess", address)
        return refusal.value.status

    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(guess, guesses)).count(403) == allowed
    set_password(either_service.store, LOCAL_CALLER, "ana", PASSWORD)
    assert logins.sign_in(either_service, "ana", PASSWORD, "elsewhere")
