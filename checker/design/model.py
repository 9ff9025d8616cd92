"""Design format 1: structures stand once, and routes run over them."""

from pydantic import Field

from checker.common.limits import MAX_STRUCTURES
from checker.common.schema import FormatOne, Model, Name, NumberOrSwitch
from checker.design.materials import Materials
from checker.design.routes import Route
from checker.design.site import Site
from checker.design.structures import Structure


class Design(Model):
    format: FormatOne
    name: Name | None = None
    site: Site = Site.model_construct()
    catalog: Materials = Materials.model_construct()
    parameters: dict[Name, dict[Name, NumberOrSwitch]] = {}
    """By pack id, the designer's own values for figures that the pack leaves open."""
    structures: tuple[Structure, ...] = Field(min_length=1, max_length=MAX_STRUCTURES)
    routes: tuple[Route, ...] = ()
