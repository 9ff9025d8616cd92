"""The test cases that stand beside a pack, and prove that each of its rules can pass and can fail.

A case is a small design and the verdicts that the pack's author expects of it, in a file
`cases/*.yaml`. This module reads and runs them for `apoyo packs test`.
"""

import copy
import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Annotated, Any

from pydantic import Field

from checker.catalog.catalog import Catalog
from checker.common.document import Document, child
from checker.common.language import verbatim
from checker.common.messages import Message
from checker.common.problems import InputError, Place, Problem, quote, suggest
from checker.common.schema import Model, Number, Within
from checker.common.source_file import SourceFile
from checker.common.strict_yaml import read_document
from checker.common.validation import validate
from checker.design.model import Design
from checker.network.project import project_of
from checker.packs.declared_states import unknown_states
from checker.packs.pack import Pack
from checker.packs.schema import Rule
from checker.packs.site_fields import site_problems
from checker.verdicts.evaluation import evaluate
from checker.verdicts.result import Report
from checker.verdicts.status import Status

_COMPARED_FIELDS = ("status", "demand", "limit", "utilisation")

# The three models below have comments for docstrings, which `apoyo packs schema` would publish.


# One verdict that a case expects. A figure that is left out is not compared.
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


# One case, as its file states it.
class Case(Model):
    name: str
    design: str | dict[str, Any] | None = None
    set: dict[str, Any] = {}
    """Changes by path, as in `structures/P2/pole`; a list's items go by id or by place from 1."""
    expect: tuple[Expectation, ...] = Field(min_length=1)


# The contents of one file in a pack's `cases` folder.
class CaseFile(Model):
    design: str | dict[str, Any] | None = None
    """For the cases that have none of their own: a design, or its path from this file."""
    cases: tuple[Case, ...] = Field(min_length=1)


@dataclass(frozen=True)
class PackCase:
    """A case that is ready to run, with the place where it was written."""

    file: Path
    place: Place
    case: Case

    def design(self, pack: Pack | None = None) -> Design:
        """The case's design, with the changes of its `set`. Raises InputError if it is wrong."""
        tree = self._base_tree()
        for path, value in self.case.set.items():
            if not _set_at_path(tree, path.split("/"), copy.deepcopy(value)):
                cause = Message("pack_cases.not_in_design", name=quote(path))
                raise InputError.at(self.place, cause)
        document = Document(tree, lambda _: self.place)
        packs = [pack] if pack else []
        problems = [*site_problems(document, packs), *unknown_states(document, packs)]
        if problems:
            raise InputError(problems)
        return validate(Design, document)

    def faults(self, pack: Pack, catalog: Catalog | None = None) -> list[Problem]:
        """Runs the case, and returns a problem for each way in which a verdict is not as expected.

        Raises InputError if the case's design is wrong.
        """
        try:
            report = evaluate(project_of(self.design(pack), catalog), pack)
        except InputError as error:
            raise InputError(map(self._located, error.problems)) from None
        problems = []
        for expected in self.case.expect:
            for cause in _mismatches(report, expected):
                problems.append(Problem(self.place, cause))
        return problems

    def _base_tree(self) -> Any:
        """A copy of the design that the case holds or names, as plain dicts and lists."""
        design = self.case.design
        if design is None:
            raise InputError.at(self.place, Message("pack_cases.no_design"))
        if isinstance(design, str):
            design = read_document(SourceFile.read(self.file.parent / design)).tree
        return copy.deepcopy(design)

    def _located(self, problem: Problem) -> Problem:
        """The problem, pointing at this case unless it already names a file."""
        if problem.place.file:
            return problem
        return replace(problem, place=replace(self.place, element=problem.place.element))


def read_pack_cases(pack: Pack) -> list[PackCase]:
    """The cases in `cases/*.yaml`, beside the pack's own file."""
    folder = pack.layers[-1].file.parent / "cases"
    pack_cases = []
    for file in sorted(folder.glob("*.yaml")):
        document = read_document(SourceFile.read(file))
        case_file = validate(CaseFile, document)
        for index, case in enumerate(case_file.cases):
            with_design = case.model_copy(update={"design": case.design or case_file.design})
            pack_cases.append(PackCase(file, document.locate(("cases", index)), with_design))
    return pack_cases


def unproven_rules(pack: Pack, cases: list[PackCase]) -> list[Problem]:
    """A problem for each status that a rule can give and that no case expects of it.

    Only the checks that the pack itself writes need cases, and not those that it inherits.
    """
    proven = set()
    for pack_case in cases:
        for expected in pack_case.case.expect:
            proven.add((expected.rule, expected.status))

    problems = []
    for document, name in _own_checks(pack):
        for status in _statuses_to_prove(pack.definition.rules[name]):
            if (name, status) not in proven:
                cause = Message("pack_cases.unproven_rule", rule=name, status=status)
                problems.append(document.problem(("rules", name), cause))
    return problems


def _own_checks(pack: Pack) -> Iterator[tuple[Document, str]]:
    """The file and the name of each rule whose `check` the pack itself writes."""
    for layer in pack.layers:
        if layer.owner != pack.id:
            continue
        rules = child(layer.document.tree, "rules") or {}
        for name, rule in rules.items():
            if child(rule, "check") is not None and name in pack.definition.rules:
                yield layer.document, name


def _statuses_to_prove(rule: Rule) -> list[Status]:
    if rule.advisory_when == "true":
        return ["pass", "warning"]
    if rule.advisory_when == "false":
        return ["pass", "fail"]
    return ["pass", "warning", "fail"]


def _mismatches(report: Report, expected: Expectation) -> Iterator[Message]:
    """Each way in which the report differs from one expectation."""
    if expected.rule not in report.by_rule:
        yield Message("pack_cases.unknown_rule", rule=quote(expected.rule))
        return

    # Without this, a misspelt element would meet any expectation of `not_applicable`.
    labels = [element.label for element in report.elements.of(report.by_rule[expected.rule].kind)]
    if expected.element not in labels:
        cause = Message("pack_cases.not_in_design", name=quote(expected.element))
        yield cause + suggest(expected.element, labels)
        return

    for verdict in _matching_verdicts(report, expected):
        for field in _COMPARED_FIELDS:
            if not _agrees(getattr(expected, field), verdict.get(field), expected.tolerance):
                yield _describe_mismatch(expected, verdict, field)


def _matching_verdicts(report: Report, expected: Expectation) -> list[dict[str, Any]]:
    """The fields of each verdict that is meant. No verdict at all counts as `not_applicable`."""
    matching = []
    for verdict in report.verdicts(expected.rule):
        if verdict.element != expected.element:
            continue
        if expected.hypothesis is None or expected.hypothesis == verdict.hypothesis:
            matching.append(verdict._asdict())
    return matching or [{"status": "not_applicable"}]


def _agrees(expected: Any, found: object, tolerance: float) -> bool:
    if expected is None or expected == found:
        return True
    if isinstance(found, float):
        return math.isclose(found, expected, rel_tol=tolerance, abs_tol=1e-9)
    return False


def _describe_mismatch(expected: Expectation, verdict: dict[str, Any], field: str) -> Message:
    name_parts = filter(None, (expected.rule, expected.element, expected.hypothesis))
    message = Message(
        "pack_cases.unexpected_verdict",
        verdict=" ".join(name_parts),
        field=field,
        expected=_format_field(getattr(expected, field)),
        found=_format_field(verdict.get(field)),
    )
    if verdict.get("missing"):
        message += verbatim(f" ({', '.join(verdict['missing'])})")
    return message


def _format_field(value: object) -> str:
    if isinstance(value, float):
        return f"{value:.6g}"
    return str(value or "—")


def _set_at_path(node: Any, path: list[str], value: Any) -> bool:
    """Sets a value in a design's tree, or deletes it if it is None. False if the path is wrong."""
    step, *rest = path
    key: Any = step
    if isinstance(node, list):
        key = _index_in_list(node, step)
        if key is None:
            return False
        if key == len(node):
            node.append({})
        if isinstance(node[key], str):  # A stop may be written as its structure's id alone.
            node[key] = {"structure": node[key]}
    elif isinstance(node, dict):
        node.setdefault(key, {})
    else:
        return False

    if rest:
        return _set_at_path(node[key], rest, value)
    if value is None:
        del node[key]
    else:
        node[key] = value
    return True


def _index_in_list(items: list[Any], step: str) -> int | None:
    """The index of the item with this id, or at this place from 1. One past the end is allowed."""
    ids = [_id_of(item) for item in items]
    if step in ids:
        return ids.index(step)
    places = [str(place) for place in range(1, len(items) + 2)]
    if step in places:
        return places.index(step)
    return None


def _id_of(item: Any) -> Any:
    if isinstance(item, str):
        return item
    return child(item, "id") or child(item, "structure")
