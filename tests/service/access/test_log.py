"""The database itself refuses to change the log."""

import pytest
from sqlalchemy import text
from sqlalchemy.exc import DBAPIError

from checker.service.access.activity_log import entries_of
from checker.service.caller import Caller
from tests.support.desk import evaluated
from tests.support.feeders import feeder


def test_the_log_cannot_be_edited(either_service):
    store = either_service.store
    submission = evaluated(either_service, feeder("Logged"), Caller("ana", sees_all=False))
    row = "INTO log (id, at, actor, action, details) SELECT id, at, 'eva', action, details FROM log"
    edits = ["UPDATE log SET actor = 'eva'", "DELETE FROM log"]
    if store.is_sqlite:
        edits += [f"INSERT OR REPLACE {row}"]
    else:
        edits += ["TRUNCATE log", f"INSERT {row} ON CONFLICT (id) DO UPDATE SET actor = 'eva'"]
    for edit in edits:
        with pytest.raises(DBAPIError, match="cannot be edited"), store.writing() as session:
            session.execute(text(edit))
    with store.reading() as session:
        [entry] = entries_of(session, submission.id)
    assert (entry.actor, entry.action) == ("ana", "submitted")
