"""The kinds of change that sizing makes, any of which the user may rule out."""

from enum import StrEnum


class ChangeKind(StrEnum):
    """A kind of change. `structure` adds a pole to a span.

    `new_guy` only serves to rule out new guys while the design's own may still be altered. Every
    change to guys is reported as `guy`.
    """

    POLE = "pole"
    EMBEDMENT = "embedment"
    FOUNDATION = "foundation"
    EARTHING = "earthing"
    GUY = "guy"
    NEW_GUY = "new_guy"
    STRINGING = "stringing"
    FRAME = "frame"
    STRUCTURE = "structure"
    ASSEMBLY = "assembly"
