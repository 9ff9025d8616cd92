"""Design format 1: structures stand once, and routes run over them."""

from collections.abc import Iterable

from pydantic import Field

from checker.common.limits import MAX_STRUCTURES
from checker.common.schema import FormatOne, Model, Name, NumberOrSwitch
from checker.common.unread import Unread
from checker.design.materials import Materials
from checker.design.routes import Route
from checker.design.site import Site
from checker.design.structures import Structure

_LONGEST = 100


class Design(Model):
    format: FormatOne
    name: Name | None = None
    unread: Name | None = None
    """What was not read of the file that this was written from. It stops a pass."""
    site: Site = Site.model_construct()
    catalog: Materials = Materials.model_construct()
    parameters: dict[Name, dict[Name, NumberOrSwitch]] = {}
    """By pack id, the designer's own values for figures that the pack leaves open."""
    structures: tuple[Structure, ...] = Field(min_length=1, max_length=MAX_STRUCTURES)
    routes: tuple[Route, ...] = ()

    def noting(self, unread: Iterable[Unread]) -> "Design":
        """To be written out, as what was not read cannot be."""
        names = ", ".join(one.name for one in unread if one.stops_a_pass)
        return self.model_copy(update={"unread": " ".join(names.split())[:_LONGEST] or self.unread})
