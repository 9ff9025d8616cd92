"""What the names of an expression mean, and whether it gives a number, a flag or a word."""

from collections.abc import Mapping
from dataclasses import dataclass

from checker.common.language import Text
from checker.common.messages import Message
from checker.common.problems import CauseError, quote, suggest
from checker.packs.definition import PackDefinition
from checker.packs.expression import (
    Aggregate,
    Call,
    Constant,
    Lookup,
    Node,
    Operation,
    Reference,
    parse,
)
from checker.packs.schema import Kind
from checker.packs.vocabulary import SITE, Subject, load_vocabulary

CASE = "case"

_KINDS: dict[Kind, Text] = {
    "number": Message("formula.kind_number"),
    "flag": Message("formula.kind_flag"),
    "word": Message("formula.kind_word"),
}


@dataclass(frozen=True)
class Type:
    kind: Kind
    choices: tuple[str, ...] = ()


_NUMBER, _FLAG = Type("number"), Type("flag")


class Scope:
    """Raises CauseError at the first name or kind that is wrong."""

    def __init__(self, definition: PackDefinition, subjects: Mapping[str, Subject]) -> None:
        self._definition, self._subjects = definition, subjects
        self._types: dict[tuple[str, str], Type] = {}
        self._open: list[tuple[str, str]] = []
        self._on_cases: set[tuple[str, str]] = set()
        self.at_fault: tuple[str, ...] = ()
        """The pack's innermost quantity that was being read when the last error came."""

    def follow(self, subject: str, links: tuple[str, ...]) -> str:
        for link in links:
            known = self._subjects[subject].links
            if link != SITE and link not in known:
                raise _unknown(link, subject, known)
            subject = SITE if link == SITE else known[link].to
        return subject

    def type_of(self, subject: str, name: str) -> Type:
        key = subject, name
        if subject == CASE or key in self._on_cases:
            self._on_cases.update(self._open)
        if key not in self._types:
            if key in self._open:
                chain = [*self._open[self._open.index(key) :], key]
                raise CauseError(Message("formula.circle", chain=" → ".join(map(".".join, chain))))
            self._open.append(key)
            try:
                self._types[key] = self._term_type(subject, name)
            except CauseError:
                stated = name in self._definition.quantities.get(subject, {})
                written_at = self._subjects[subject].quantities[name].written_at
                self.at_fault = self.at_fault or (("quantities", *key) if stated else written_at)
                raise
            finally:
                self._open.pop()
        return self._types[key]

    def require(self, subject: str, node: Node, wanted: Kind) -> None:
        found = self._type(subject, node).kind
        # A switch among the parameters is a number that stands for a flag.
        switch = isinstance(node, Reference) and node.name in self._definition.parameters
        if found != wanted and not (switch and wanted == "flag"):
            raise CauseError(
                Message("formula.wrong_kind", found=_KINDS[found], wanted=_KINDS[wanted])
            )

    def kind_of(self, subject: str, formula: str) -> Kind:
        return self._type(subject, parse(formula)).kind

    def reads_load_cases(self, subject: str, formula: str) -> bool:
        key = subject, f"({formula})"
        self._open.append(key)
        try:
            self._type(subject, parse(formula))
        finally:
            self._open.pop()
        return key in self._on_cases

    def _term_type(self, subject: str, name: str) -> Type:
        term = self._subjects[subject].quantities[name]
        if term.formula is not None:
            return self._type(subject, parse(term.formula))
        if term.default is not None:
            self.require(subject, parse(term.default), term.kind)
        for used in term.uses:
            self._type(subject, parse(used))
        return Type(term.kind, term.choices)

    def _type(self, subject: str, node: Node) -> Type:
        match node:
            case Constant(value):
                kinds: dict[type, Kind] = {bool: "flag", str: "word", float: "number"}
                return Type(kinds[type(value)])
            case Reference():
                return self._reference(subject, node)
            case Operation():
                return self._operation(subject, node)
            case Call():
                return self._call(subject, node)
            case Lookup():
                return self._lookup(subject, node)
            case Aggregate():
                return self._aggregate(subject, node)

    def _reference(self, subject: str, node: Reference) -> Type:
        subject = self.follow(subject, node.links)
        terms = self._subjects[subject].quantities
        if node.name in terms:
            return self.type_of(subject, node.name)
        if node.links:
            raise _unknown(node.name, subject, terms)
        if node.name in self._definition.parameters:
            return _NUMBER
        of_site = self._subjects[SITE].quantities
        if node.name in of_site:
            return self.type_of(SITE, node.name)
        raise _unknown(node.name, subject, {**terms, **self._definition.parameters, **of_site})

    def _operation(self, subject: str, node: Operation) -> Type:
        first, *rest = node.operands
        if node.operator == "if":
            self.require(subject, first, "flag")
            return self._alike(subject, tuple(rest))
        if node.operator in ("==", "!="):
            self._alike(subject, node.operands)
            return _FLAG
        logical = node.operator in ("and", "or", "not")
        for operand in node.operands:
            self.require(subject, operand, "flag" if logical else "number")
        return _FLAG if logical or node.operator[0] in "<>" else _NUMBER

    def _alike(self, subject: str, nodes: tuple[Node, ...]) -> Type:
        shared = self._type(subject, nodes[0])
        for node in nodes[1:]:
            self.require(subject, node, shared.kind)
            _spelled_right(node, shared.choices)
        return Type(shared.kind)

    def _call(self, subject: str, node: Call) -> Type:
        functions = load_vocabulary().functions
        if node.function not in functions:
            raise _unknown(node.function, "functions", functions)
        function = functions[node.function]
        extra = len(node.operands) - len(function.arguments)
        if extra < 0 or (extra and not function.more):
            raise CauseError(
                Message("formula.arity", name=node.function, n=len(function.arguments))
            )
        if node.function in ("has", "given"):
            self._presence(subject, node)
            return _FLAG
        if node.function in ("first", "known"):
            alike = self._alike(subject, node.operands)
            return alike if node.function == "first" else _FLAG
        for operand in node.operands:
            self.require(subject, operand, "number")
        return _NUMBER

    def _presence(self, subject: str, node: Call) -> None:
        operand = node.operands[0]
        if not isinstance(operand, Reference):
            raise CauseError(Message("formula.not_given", name=f"{node.function}(…)"))
        if node.function == "has":
            self.follow(subject, (*operand.links, operand.name))
            return
        owner = self.follow(subject, operand.links)
        if not operand.links and operand.name not in self._subjects[owner].quantities:
            owner = SITE
        # An heir that sets a figure by a formula must not break the rules that ask for it.
        term = load_vocabulary().subjects[owner].quantities.get(operand.name)
        term = term or self._subjects[owner].quantities.get(operand.name)
        if term is None or term.formula or term.origin != "design":
            raise CauseError(Message("formula.not_given", name=quote(operand)))

    def _lookup(self, subject: str, node: Lookup) -> Type:
        if node.table not in self._definition.tables:
            raise _unknown(node.table, "tables", self._definition.tables)
        grid = self._definition.tables[node.table].grid
        if len(node.operands) != len(grid.axes):
            raise CauseError(Message("formula.arity", name=node.table, n=len(grid.axes)))
        for axis, key in zip(grid.axes, node.operands, strict=True):
            self.require(subject, key, "word" if axis.holds_words else "number")
            _spelled_right(key, tuple(map(str, axis.keys)))
        return Type("word") if grid.holds_words else _NUMBER

    def _aggregate(self, subject: str, node: Aggregate) -> Type:
        owner = self.follow(subject, node.group.links)
        groups = self._subjects[owner].groups
        if node.group.name not in groups:
            raise _unknown(node.group.name, owner, groups)
        members = groups[node.group.name].partition(".")[0]
        if CASE in (members, *self._subjects[members].links):
            self._on_cases.update(self._open)
        result = _FLAG if node.function in ("any", "all") else _NUMBER
        self.require(members, node.value, result.kind)
        if node.where:
            self.require(members, node.where, "flag")
        return result


def _spelled_right(node: Node, choices: tuple[str, ...]) -> None:
    """A misspelt word would make a condition silently false."""
    word = node.value if isinstance(node, Constant) else None
    if isinstance(word, str) and choices and word not in choices:
        raise CauseError(Message("formula.never", word=quote(word), choices=", ".join(choices)))


def _unknown(name: str, subject: str, known: Mapping[str, object]) -> CauseError:
    return CauseError(
        Message("formula.unknown", name=quote(name), subject=subject) + suggest(name, known)
    )
