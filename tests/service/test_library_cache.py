"""A library's problems reach users without the folders in which the server keeps it."""

from checker.common.language import verbatim
from checker.common.messages import LiteralMessage, Message
from checker.common.problems import Place, Problem
from checker.service.submissions.library_cache import LibraryCache


def test_a_path_is_shortened_wherever_a_problem_holds_it(tmp_path):
    file = tmp_path / "catalogs" / "own.yaml"
    causes = [
        Message("service.invalid_setting", why=f"see {file}"),
        Message("service.invalid_setting", why=Place(str(file), 3)),
        Message("service.invalid_setting", why=Message("service.invalid_setting", why=file)),
        Message("service.invalid_setting", why="at ") + verbatim(str(file)),
        LiteralMessage("service.invalid_setting", verbatim(f"in {file}")),
    ]
    problems = [Problem(Place(str(file)), cause) for cause in causes]

    shortened = LibraryCache((tmp_path,)).without_server_paths(problems)

    assert [problem.describe("en") for problem in shortened] == [
        "catalogs/own.yaml: see catalogs/own.yaml",
        "catalogs/own.yaml: catalogs/own.yaml:3",
        "catalogs/own.yaml: catalogs/own.yaml",
        "catalogs/own.yaml: at catalogs/own.yaml",
        "catalogs/own.yaml: in catalogs/own.yaml",
    ]
    assert {problem.code for problem in shortened} == {"service.invalid_setting"}


def test_a_number_in_a_message_keeps_its_format(tmp_path):
    problem = Problem(Place(), Message("jobs.time_limit", seconds=2.0))
    (shortened,) = LibraryCache((tmp_path,)).without_server_paths([problem])
    assert shortened.describe("en") == "the job ran past its limit of 2 s"


def test_advice_that_is_joined_to_a_cause_stays_a_part_of_its_own(tmp_path):
    advice = Message("jobs.cannot_retry")
    cause = LiteralMessage("jobs.cancelled", verbatim("stored words")) + advice
    (shortened,) = LibraryCache((tmp_path,)).without_server_paths([Problem(Place(), cause)])
    assert [part.key for part in shortened.cause.after] == ["jobs.cannot_retry"]
