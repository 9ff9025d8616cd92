"""The worked cases that stand beside a pack, and prove that each rule can pass and can fail."""

import copy
import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Annotated, Any

from pydantic import Field

from checker.catalog.catalog import Catalog
from checker.common.document import Document, child
from checker.common.language import Text, verbatim
from checker.common.messages import Message
from checker.common.problems import InputError, Place, Problem, quote, suggest
from checker.common.schema import Model, Number, Within
from checker.common.source_file import SourceFile
from checker.common.strict_yaml import read_document
from checker.common.validation import validate
from checker.design.model import Design
from checker.network.project import project_of
from checker.packs.pack import Pack
from checker.packs.site_fields import site_problems
from checker.verdicts.evaluation import evaluate
from checker.verdicts.result import Report
from checker.verdicts.status import Status


class Expectation(Model):
    rule: str
    element: str
    hypothesis: str | None = None
    status: Status
    """`not_applicable` also stands for no verdict at all."""
    demand: Number | None = None
    limit: Number | None = None
    utilisation: Number | None = None
    tolerance: Annotated[float, Within(0, 0.1)] = 0.005


class Case(Model):
    name: str
    design: str | dict[str, Any] | None = None
    set: dict[str, Any] = {}
    """Changes by path, as in `structures/P2/pole`; a list's items go by id or by place from 1."""
    expect: tuple[Expectation, ...] = Field(min_length=1)


class CaseFile(Model):
    design: str | dict[str, Any] | None = None
    """For the cases that have none of their own: a design, or its path from this file."""
    cases: tuple[Case, ...] = Field(min_length=1)


@dataclass(frozen=True)
class PackCase:
    file: Path
    place: Place
    case: Case

    def design(self, pack: Pack | None = None) -> Design:
        given = self.case.design
        if given is None:
            raise InputError.at(self.place, Message("pack_cases.no_design"))
        if isinstance(given, str):
            given = read_document(SourceFile.read(self.file.parent / given)).tree
        tree = copy.deepcopy(given)
        for path, value in self.case.set.items():
            if not _change(tree, path.split("/"), copy.deepcopy(value)):
                raise InputError.at(self.place, Message("pack_cases.no_such", path=quote(path)))
        document = Document(tree, lambda _: self.place)
        if problems := list(site_problems(document, [pack] if pack else [])):
            raise InputError(problems)
        return validate(Design, document)

    def faults(self, pack: Pack, catalog: Catalog | None = None) -> list[Problem]:
        """Where the verdicts differ from the case's. Raises InputError if its design is wrong."""
        try:
            report = evaluate(project_of(self.design(pack), catalog), pack)
        except InputError as error:
            raise InputError(map(self._placed, error.problems)) from None
        causes = (cause for wanted in self.case.expect for cause in _differences(report, wanted))
        return [Problem(self.place, cause) for cause in causes]

    def _placed(self, problem: Problem) -> Problem:
        if problem.place.file:
            return problem
        return Problem(replace(self.place, element=problem.place.element), problem.cause)


def read_pack_cases(pack: Pack) -> list[PackCase]:
    """From `cases/*.yaml` beside the pack's own file."""
    folder = pack.layers[-1].file.parent / "cases"
    found = []
    for file in sorted(folder.glob("*.yaml")):
        document = read_document(SourceFile.read(file))
        stated = validate(CaseFile, document)
        for number, case in enumerate(stated.cases):
            place = document.locate(("cases", number))
            whole = case.model_copy(update={"design": case.design or stated.design})
            found.append(PackCase(file, place, whole))
    return found


def unproven_rules(pack: Pack, cases: list[PackCase]) -> list[Problem]:
    """Each check that the pack itself writes needs a case that holds and one that does not."""
    shown = {(e.rule, e.status) for found in cases for e in found.case.expect}
    problems = []
    for layer in (layer for layer in pack.layers if layer.owner == pack.id):
        for name, stated in (child(layer.document.tree, "rules") or {}).items():
            if child(stated, "check") is None or name not in pack.definition.rules:
                continue
            advisory = pack.definition.rules[name].advisory_when
            broken = {"true": ["warning"], "false": ["fail"]}.get(advisory, ["warning", "fail"])
            for status in ("pass", *broken):
                if (name, status) not in shown:
                    cause = Message("pack_cases.unproven", rule=name, status=status)
                    problems.append(layer.document.problem(("rules", name), cause))
    return problems


def _differences(report: Report, wanted: Expectation) -> Iterator[Message]:
    if wanted.rule not in report.by_rule:
        yield Message("pack_cases.no_rule", rule=quote(wanted.rule))
        return
    # Else a misspelt element would meet any expectation of `not_applicable`.
    labels = [element.label for element in report.elements.of(report.by_rule[wanted.rule].kind)]
    if wanted.element not in labels:
        yield Message("pack_cases.no_such", path=quote(wanted.element)) + suggest(
            wanted.element, labels
        )
        return
    what = " ".join(filter(None, (wanted.rule, wanted.element, wanted.hypothesis)))
    matching = [
        verdict._asdict()
        for verdict in report.verdicts(wanted.rule)
        if verdict.element == wanted.element and wanted.hypothesis in (None, verdict.hypothesis)
    ]
    for verdict in matching or [{"status": "not_applicable"}]:
        for key in ("status", "demand", "limit", "utilisation"):
            expected, found = getattr(wanted, key), verdict.get(key)
            if expected not in (None, found) and not (
                isinstance(found, float)
                and math.isclose(found, expected, rel_tol=wanted.tolerance, abs_tol=1e-9)
            ):
                yield Message(
                    "pack_cases.differs",
                    what=what,
                    key=key,
                    expected=_shown(expected),
                    found=_shown(found),
                ) + _lacking(verdict.get("missing", ()))


def _shown(value: object) -> str:
    return f"{value:.6g}" if isinstance(value, float) else str(value or "—")


def _lacking(fields: tuple[str, ...]) -> Text:
    return verbatim(f" ({', '.join(fields)})" if fields else "")


def _change(node: Any, path: list[str], value: Any) -> bool:
    key: Any = path[0]
    if isinstance(node, list):
        names = [
            item if isinstance(item, str) else child(item, "id") or child(item, "structure")
            for item in node
        ]
        places = [str(place) for place in range(1, len(node) + 2)]
        if key not in names + places:
            return False
        key = names.index(key) if key in names else places.index(key)
        node.extend([{}] * (key == len(node)))
        if isinstance(node[key], str):  # a stop written as its id alone
            node[key] = {"structure": node[key]}
    elif not isinstance(node, dict):
        return False
    if len(path) > 1:
        return _change(
            node[key] if isinstance(node, list) else node.setdefault(key, {}), path[1:], value
        )
    node[key] = value
    if value is None:
        del node[key]
    return True
