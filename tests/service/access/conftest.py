"""The fixture of the access tests: a site with an account of each role."""

import pytest

from checker.desk.pages.site import create_site
from tests.support.desk import add_accounts, cheapen_hashing


@pytest.fixture
def app(service, monkeypatch):
    """A service with accounts."""
    cheapen_hashing(monkeypatch)
    add_accounts(service, ana="submitter", luis="submitter", rosa="reviewer", adan="administrator")
    return create_site(service)
