"""Parts of pages that need the engine, and so are made by a worker: pictures, workings, mends."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from types import GenericAlias
from typing import Any, Concatenate, Generic, ParamSpec, TypeVar, get_type_hints

from pydantic import ConfigDict, TypeAdapter

from checker.common.version import VERSION
from checker.service.submissions.jobs import JobRequest
from checker.service.submissions.report_cache import LoadedSubmission

Arguments = ParamSpec("Arguments")
Answer = TypeVar("Answer")


@dataclass(frozen=True)
class View(Generic[Arguments, Answer]):
    """A function at the top of its module. Its arguments and its answer travel as JSON."""

    name: str
    """What its jobs are stored under. It never changes, so that queued jobs survive an upgrade."""
    function: Callable[Concatenate[LoadedSubmission, Arguments], Answer]
    checks: float

    def wanted(self, arguments: Sequence[Any]) -> JobRequest:
        asked = {"view": self.name, "arguments": arguments, "engine": VERSION}
        return JobRequest("view", asked, self.checks)

    def make(self, live: LoadedSubmission, arguments: Sequence[Any]) -> bytes:
        function: Callable[..., Answer] = self.function
        return self._adapter.dump_json([function(live, *arguments)])

    def read(self, content: bytes) -> Answer:
        return self._adapter.validate_json(content)[0]

    @cached_property
    def _adapter(self) -> TypeAdapter[list[Answer]]:
        # In a list, since a dataclass takes no config, and an infinity would come back as null.
        answer: Any = GenericAlias(list, get_type_hints(self.function)["return"])
        return TypeAdapter(answer, config=ConfigDict(ser_json_inf_nan="constants"))


def view(
    name: str,
    checks: float = 1,
) -> Callable[
    [Callable[Concatenate[LoadedSubmission, Arguments], Answer]], View[Arguments, Answer]
]:
    """`checks` is its cost in checks of the design under one pack, which picks its lane."""
    return lambda function: View(name, function, checks)
