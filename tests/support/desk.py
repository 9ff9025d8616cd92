"""A browser's part, played in the test's own process."""

import json
import re
from html import unescape

from argon2 import PasswordHasher
from fastapi.testclient import TestClient

from checker.common.source_file import SourceFile
from checker.service import submissions
from checker.service.access import passwords
from checker.service.access.accounts import add_account
from checker.service.caller import LOCAL_CALLER
from tests.support.feeders import feeder
from tests.support.service import run_queued_jobs

PASSWORD = "a long enough password"


class Visitor(TestClient):
    """A client that asks for pages in English, and does not follow redirects."""

    def __init__(self, app, base_url="http://127.0.0.1", **options):
        headers = {"Accept": "text/html", "Accept-Language": "en", "Sec-Fetch-Dest": "document"}
        super().__init__(app, base_url, headers=headers, follow_redirects=False, **options)

    def get(self, *asked, **options):
        """Plays the workers' part too, where a page waits for them."""
        response = super().get(*asked, **options)
        while response.status_code == 202 and "Refresh" in response.headers:
            assert run_queued_jobs(self.app.state.service)
            response = super().get(*asked, **options)
        return response

    def form_token(self):
        return form_token_in(self.get("/submit", follow_redirects=True))

    def send_form(self, address, files=None, **fields):
        """Posts a form with the token that a page of the desk would have given it."""
        return self.post(address, data={"form_token": self.form_token(), **fields}, files=files)

    def sign_in(self, name, password=PASSWORD, **fields):
        return self.send_form("/login", name=name, password=password, **fields)


def form_token_in(page):
    return re.search(r'name="form_token" value="(\w+)"', page.text)[1]


def words_of(response):
    """A page's text, without its tags and with single spaces."""
    return " ".join(unescape(re.sub(r"<[^>]*>", " ", response.text)).split())


def cheapen_hashing(monkeypatch):
    """Makes passwords quick to hash, which they are otherwise slow to on purpose."""
    monkeypatch.setattr(passwords, "_hasher", PasswordHasher(1, 64, 1))


def add_accounts(service, **roles):
    for name, role in roles.items():
        add_account(service.store, LOCAL_CALLER, name, role, PASSWORD)


def weak_feeder(name="Weak", pole="12x510", structures=3, **changes):
    """Its unguyed terminals are pulled by 3 × 175 daN on a calm day: over twice what they bear."""
    design = json.loads(feeder(name, structures)) | changes
    for structure in design["structures"]:
        structure["pole"] = pole
    return json.dumps(design).encode()


def evaluated(service, design, caller=LOCAL_CALLER, packs=("ebsa",), previous_id=None):
    """Submits a design in JSON, runs its checks, and returns the finished submission."""
    upload = submissions.Upload(SourceFile("design.json", design), packs, None, previous_id)
    accepted = submissions.accept(service, caller, upload)
    run_queued_jobs(service)
    return submissions.get(service, caller, accepted.id)
