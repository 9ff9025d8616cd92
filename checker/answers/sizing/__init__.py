"""The lightest changes that make a design pass, found by trying them."""

from checker.answers.sizing.proposal import Sizing
from checker.answers.sizing.strategy import size

__all__ = ["Sizing", "size"]
