import pytest

from checker.desk.pages.site import create_site
from tests.support.desk import Visitor


@pytest.fixture
def visitor(service):
    return Visitor(create_site(service))
