"""The lightest changes that make a design pass, found by trying them."""

from checker.answers.sizing.mending import size
from checker.answers.sizing.proposal import Sizing

__all__ = ["Sizing", "size"]
