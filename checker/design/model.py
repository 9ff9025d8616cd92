"""A whole design, in format 1.

Each structure is stated once. A route is one circuit that runs over some of them, so a branch or a
second circuit is one more route. docs/design-format.md describes the format for designers.
"""

from collections.abc import Iterable

from pydantic import Field

from checker.common.limits import MAX_STRUCTURES
from checker.common.schema import FormatOne, Model, Name, NumberOrSwitch
from checker.common.unread import Unread
from checker.design.materials import Materials
from checker.design.routes import Route
from checker.design.site import MapOrigin, Site
from checker.design.structures import Structure

_LONGEST_UNREAD_NOTE = 100


# The root of a design file.
class Design(Model):
    format: FormatOne
    name: Name | None = None
    unread: Name | None = None
    """What was left unread of the file that this design was converted from. It stops a pass."""
    origin: MapOrigin | None = None
    """Where its local metres stand on the earth. Sizing writes it for a design from a map."""
    site: Site = Site.model_construct()
    catalog: Materials = Materials.model_construct()
    """The design's own materials, which replace the catalog's of the same name."""
    parameters: dict[Name, dict[Name, NumberOrSwitch]] = {}
    """By pack id, the designer's own values for figures that the pack leaves open."""
    structures: tuple[Structure, ...] = Field(min_length=1, max_length=MAX_STRUCTURES)
    routes: tuple[Route, ...] = ()

    def with_unread(self, unread: Iterable[Unread]) -> "Design":
        """A copy whose `unread` names these parts, so that its written form cannot pass either."""
        # A value is left out, since the design carries that in its doubts.
        names = ", ".join(
            part.name for part in unread if part.stops_a_pass and part.kind != "value"
        )
        note = " ".join(names.split())[:_LONGEST_UNREAD_NOTE]
        return self.model_copy(update={"unread": note or self.unread})
