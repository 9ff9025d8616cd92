"""Views: a short way to declare a type of job that computes part of one of the desk's pages.

Pictures, calculations and mends need the engine, which must not run in the web server. A view is
a plain function of a `LoadedSubmission` and some arguments. A worker runs it, and its arguments
and its answer travel as JSON:

    @view("margins", checks=20)
    def margins_of(submission: LoadedSubmission, position: int) -> Margins: ...

Like any other type of job, it must be listed in `workers/registry.py`.

`checker/reports/view.py` uses the word for something else: a result in the read-only form that
reports print from. That is data, while a view here is a job.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from types import GenericAlias
from typing import Any, Concatenate, Generic, ParamSpec, TypeVar, get_type_hints

from pydantic import ConfigDict, TypeAdapter

from checker.common.version import VERSION
from checker.service.queue.job_types import (
    CONTENT,
    JobCost,
    JobRequest,
    JobResult,
    JobType,
    RunningJob,
)
from checker.service.submissions.report_cache import LoadedSubmission, loaded_submission

Arguments = ParamSpec("Arguments")
Answer = TypeVar("Answer")
ViewFunction = Callable[Concatenate[LoadedSubmission, Arguments], Answer]


@dataclass(frozen=True)
class View(Generic[Arguments, Answer]):
    """A function that a worker runs for a page. Its return annotation says how to read its JSON."""

    name: str
    """What its jobs are stored under. It never changes, so that queued jobs survive an upgrade."""
    function: ViewFunction[Arguments, Answer]
    cost: JobCost

    @property
    def job_type(self) -> JobType:
        """This view as the registry of jobs lists it."""
        return JobType("view", self._run, self.cost, self.name)

    def request(self, arguments: Sequence[Any]) -> JobRequest:
        """A request for the function's answer to these arguments."""
        # The version is among them, so that an answer stored before an upgrade is not used again.
        return self.job_type.request(view=self.name, arguments=arguments, engine=VERSION)

    def read(self, content: bytes) -> Answer:
        """The function's answer, from what its job stored."""
        return self._json_adapter.validate_json(content)[0]

    def _run(self, running: RunningJob) -> JobResult:
        function: Callable[..., Answer] = self.function
        with loaded_submission(running.service.store, running.submission) as submission:
            answer = function(submission, *running.arguments["arguments"])
            return JobResult({CONTENT: self._json_adapter.dump_json([answer])})

    @cached_property
    def _json_adapter(self) -> TypeAdapter[list[Answer]]:
        # Without the config, an infinity would come back as null. Pydantic takes no config for a
        # dataclass, so the answer travels in a list of one.
        list_of_answers: Any = GenericAlias(list, get_type_hints(self.function)["return"])
        return TypeAdapter(list_of_answers, config=ConfigDict(ser_json_inf_nan="constants"))


def view(
    name: str, checks: float = 1
) -> Callable[[ViewFunction[Arguments, Answer]], View[Arguments, Answer]]:
    """A decorator that makes a function into a view.

    `checks` estimates its running time, and so chooses its lane. With `checks=20`, it takes about
    as long as checking the design twenty times under one pack.
    """
    return lambda function: View(name, function, JobCost(checks))
