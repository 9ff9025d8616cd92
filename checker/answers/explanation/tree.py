"""What an explanation says of its figures, and how it prints them."""

from dataclasses import dataclass
from typing import Any, Literal

from checker.common.basis import Basis
from checker.common.language import Language, Text
from checker.common.messages import Message
from checker.packs.pack import Citation

Json = dict[str, Any]
Origin = Literal["design", "catalog", "default", "pack", "missing", "table", "formula", "solver"]

ORIGIN_NAMES: dict[Origin, Text] = {
    "design": Message("explanation.origin_design"),
    "catalog": Message("explanation.origin_catalog"),
    "default": Message("explanation.origin_default"),
    "pack": Message("explanation.origin_pack"),
    "missing": Message("explanation.origin_missing"),
    "table": Message("explanation.origin_table"),
    "formula": Message("explanation.origin_formula"),
    "solver": Message("explanation.origin_solver"),
}


@dataclass(frozen=True)
class StepSource:
    """Where a figure comes from. Plain statics has no clause and no basis."""

    citations: tuple[Citation, ...] = ()
    basis: Basis | None = None
    note: Text | None = None

    def to_json(self, language: Language) -> Json:
        return {
            "citations": [citation.to_json(language) for citation in self.citations],
            "basis": self.basis,
            "note": words(self.note, language),
        }


@dataclass(frozen=True)
class LoadCaseSummary:
    """The load case that governs, among all those that its hypothesis brings on the structure."""

    hypothesis: str
    title: Text
    details: tuple[Text, ...]
    source: StepSource

    def to_json(self, language: Language) -> Json:
        return {
            "hypothesis": self.hypothesis,
            "title": self.title(language),
            "details": [detail(language) for detail in self.details],
            **self.source.to_json(language),
        }


def words(text: Text | None, language: Language) -> str | None:
    return text(language) if text else None
