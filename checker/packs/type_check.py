"""Checks that a formula's names exist, and finds whether it gives a number, a flag or a word.

It follows each name down to the inputs, so it also finds quantities that are defined in a circle.
`consistency.py` runs it on every formula of a pack.
"""

from collections.abc import Mapping
from dataclasses import dataclass

from checker.common.messages import Message
from checker.common.problems import CauseError, quote, suggest
from checker.packs.definition import PackDefinition
from checker.packs.expression import (
    COMPARISONS,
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
from checker.packs.sections import QUANTITIES, EntryName, EntryPath
from checker.packs.vocabulary import SITE, Subject, load_vocabulary

_LOAD_CASE = "case"

_KIND_NAMES: dict[Kind, Message] = {
    "number": Message("formula.kind_number"),
    "flag": Message("formula.kind_flag"),
    "word": Message("formula.kind_word"),
}
_KINDS_OF_CONSTANTS: dict[type, Kind] = {bool: "flag", str: "word", float: "number"}


@dataclass(frozen=True)
class ValueType:
    """The kind of a value and, for a word, the ones that it can be, if they are known."""

    kind: Kind
    choices: tuple[str, ...] = ()


_NUMBER = ValueType("number")
_FLAG = ValueType("flag")
_WORD = ValueType("word")


class TypeChecker:
    """The types of one pack's formulas. It raises CauseError at the first wrong name or kind."""

    def __init__(self, definition: PackDefinition, subjects: Mapping[str, Subject]) -> None:
        self._definition = definition
        self._subjects = subjects
        self._types: dict[EntryName, ValueType] = {}
        self._in_progress: list[EntryName] = []
        """The quantities whose types are being sought, each of which reads the next."""
        self._load_case_readers: set[EntryName] = set()
        self._faulty_entry: EntryPath = ()

    def type_of(self, subject: str, name: str) -> ValueType:
        """The type of a quantity."""
        quantity = EntryName(subject, name)
        if subject == _LOAD_CASE or quantity in self._load_case_readers:
            self._load_case_readers.update(self._in_progress)
        if quantity not in self._types:
            self._refuse_circle(quantity)
            self._in_progress.append(quantity)
            try:
                self._types[quantity] = self._term_type(subject, name)
            except CauseError:
                self._faulty_entry = self._faulty_entry or self._where_written(subject, name)
                raise
            finally:
                self._in_progress.pop()
        return self._types[quantity]

    def kind_of(self, subject: str, formula: str) -> Kind:
        """The kind of value that a formula gives."""
        return self._type(subject, parse(formula)).kind

    def require(self, subject: str, node: Node, wanted: Kind) -> None:
        """Raises unless a parsed formula gives this kind of value."""
        found = self._type(subject, node).kind
        if found == wanted:
            return
        is_parameter = isinstance(node, Reference) and node.name in self._definition.parameters
        if is_parameter and wanted == "flag":
            return  # A switch among the parameters is a number that stands for a flag.
        raise CauseError(
            Message("formula.wrong_kind", found=_KIND_NAMES[found], wanted=_KIND_NAMES[wanted])
        )

    def reads_load_cases(self, subject: str, formula: str) -> bool:
        """Whether a formula depends on the load cases, at any depth."""
        # It stands among the quantities in progress, under a name that none of them can have.
        stand_in = EntryName(subject, f"({formula})")
        self._in_progress.append(stand_in)
        try:
            self._type(subject, parse(formula))
        finally:
            self._in_progress.pop()
        return stand_in in self._load_case_readers

    def pop_faulty_entry(self) -> EntryPath:
        """The innermost entry of the pack that was being read when the last error was raised.

        The path is empty if there was none. Call this after each error, to be ready for the next.
        """
        path = self._faulty_entry
        self._faulty_entry = ()
        return path

    def _refuse_circle(self, quantity: EntryName) -> None:
        if quantity in self._in_progress:
            circle = [*self._in_progress[self._in_progress.index(quantity) :], quantity]
            raise CauseError(Message("formula.circular", chain=" → ".join(map(str, circle))))

    def _where_written(self, subject: str, name: str) -> EntryPath:
        """Where the pack states a quantity. It is empty for one of the shared vocabulary."""
        if name in self._definition.quantities.get(subject, {}):
            return QUANTITIES, subject, name
        return self._subjects[subject].quantities[name].written_at

    def _term_type(self, subject: str, name: str) -> ValueType:
        term = self._subjects[subject].quantities[name]
        if term.formula is not None:
            return self._type(subject, parse(term.formula))
        if term.default is not None:
            self.require(subject, parse(term.default), term.kind)
        for used in term.uses:
            self._type(subject, parse(used))
        return ValueType(term.kind, term.choices)

    def _type(self, subject: str, node: Node) -> ValueType:
        match node:
            case Constant(value):
                return ValueType(_KINDS_OF_CONSTANTS[type(value)])
            case Reference():
                return self._reference_type(subject, node)
            case Operation():
                return self._operation_type(subject, node)
            case Call():
                return self._call_type(subject, node)
            case Lookup():
                return self._lookup_type(subject, node)
            case Aggregate():
                return self._aggregate_type(subject, node)

    def _reference_type(self, subject: str, node: Reference) -> ValueType:
        """A name is a quantity of its subject or, failing that, a parameter or one of the site."""
        owner = self._follow(subject, node.links)
        terms = self._subjects[owner].quantities
        if node.name in terms:
            return self.type_of(owner, node.name)
        if node.links:
            raise _unknown_name(node.name, owner, terms)
        parameters = self._definition.parameters
        if node.name in parameters:
            return _NUMBER
        site_terms = self._subjects[SITE].quantities
        if node.name in site_terms:
            return self.type_of(SITE, node.name)
        raise _unknown_name(node.name, owner, {**terms, **parameters, **site_terms})

    def _operation_type(self, subject: str, node: Operation) -> ValueType:
        if node.operator == "if":
            self.require(subject, node.operands[0], "flag")
            return self._shared_type(subject, node.operands[1:])
        if node.operator in ("==", "!="):
            self._shared_type(subject, node.operands)
            return _FLAG
        if node.operator in ("and", "or", "not"):
            for operand in node.operands:
                self.require(subject, operand, "flag")
            return _FLAG
        for operand in node.operands:
            self.require(subject, operand, "number")
        return _FLAG if node.operator in COMPARISONS else _NUMBER

    def _shared_type(self, subject: str, nodes: tuple[Node, ...]) -> ValueType:
        """The type of the first node, whose kind all the others must have."""
        first = self._type(subject, nodes[0])
        for node in nodes[1:]:
            self.require(subject, node, first.kind)
            _require_known_word(node, first.choices)
        return ValueType(first.kind)

    def _call_type(self, subject: str, node: Call) -> ValueType:
        _require_known_function(node)
        if node.function in ("has", "given"):
            self._check_presence_test(subject, node)
            return _FLAG
        if node.function == "known":
            self._shared_type(subject, node.operands)
            return _FLAG
        if node.function == "first":
            return self._shared_type(subject, node.operands)
        for operand in node.operands:
            self.require(subject, operand, "number")
        return _NUMBER

    def _check_presence_test(self, subject: str, node: Call) -> None:
        """`has` takes a link, and `given` a quantity that a design can state."""
        operand = node.operands[0]
        if not isinstance(operand, Reference):
            raise CauseError(Message("formula.not_an_input", name=f"{node.function}(…)"))
        if node.function == "has":
            self._follow(subject, (*operand.links, operand.name))
            return
        owner = self._follow(subject, operand.links)
        if not operand.links and operand.name not in self._subjects[owner].quantities:
            owner = SITE
        # The shared vocabulary is asked first. A pack that sets an input by a formula must not
        # break the inherited rules that ask whether it is given.
        term = load_vocabulary().subjects[owner].quantities.get(operand.name)
        if term is None:
            term = self._subjects[owner].quantities.get(operand.name)
        if term is None or term.formula or term.origin != "design":
            raise CauseError(Message("formula.not_an_input", name=quote(operand)))

    def _lookup_type(self, subject: str, node: Lookup) -> ValueType:
        tables = self._definition.tables
        if node.table not in tables:
            raise _unknown_name(node.table, "tables", tables)
        grid = tables[node.table].grid
        if len(node.operands) != len(grid.axes):
            raise CauseError(
                Message("formula.argument_count", name=node.table, count=len(grid.axes))
            )
        for axis, key in zip(grid.axes, node.operands, strict=True):
            self.require(subject, key, "word" if axis.holds_words else "number")
            _require_known_word(key, tuple(map(str, axis.keys)))
        return _WORD if grid.holds_words else _NUMBER

    def _aggregate_type(self, subject: str, node: Aggregate) -> ValueType:
        owner = self._follow(subject, node.group.links)
        groups = self._subjects[owner].groups
        if node.group.name not in groups:
            raise _unknown_name(node.group.name, owner, groups)
        members = self._subjects[owner].members_of(node.group.name)
        if members == _LOAD_CASE or _LOAD_CASE in self._subjects[members].links:
            self._load_case_readers.update(self._in_progress)
        result = _FLAG if node.function in ("any", "all") else _NUMBER
        self.require(members, node.value, result.kind)
        if node.where is not None:
            self.require(members, node.where, "flag")
        return result

    def _follow(self, subject: str, links: tuple[str, ...]) -> str:
        """The subject at the end of some links, all of which must exist."""
        for link in links:
            known = self._subjects[subject].links
            if link == SITE:
                subject = SITE
            elif link in known:
                subject = known[link].to
            else:
                raise _unknown_name(link, subject, known)
        return subject


def _require_known_function(node: Call) -> None:
    """The function must exist, and take as many arguments as it is given."""
    functions = load_vocabulary().functions
    if node.function not in functions:
        raise _unknown_name(node.function, "functions", functions)
    function = functions[node.function]
    wanted = len(function.arguments)
    given = len(node.operands)
    if given < wanted or (given > wanted and not function.more):
        raise CauseError(Message("formula.argument_count", name=node.function, count=wanted))


def _require_known_word(node: Node, choices: tuple[str, ...]) -> None:
    """A misspelt word would make a condition silently false."""
    if not (isinstance(node, Constant) and isinstance(node.value, str)):
        return
    if choices and node.value not in choices:
        raise CauseError(
            Message("formula.unknown_word", word=quote(node.value), choices=", ".join(choices))
        )


def _unknown_name(name: str, subject: str, known: Mapping[str, object]) -> CauseError:
    cause = Message("formula.unknown_name", name=quote(name), subject=subject)
    return CauseError(cause + suggest(name, known))
