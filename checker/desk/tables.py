"""The desk's own table. Comments, waivers and decisions are entries of the log."""

from datetime import datetime
from typing import Any

from sqlalchemy import JSON
from sqlalchemy.orm import Mapped, mapped_column

from checker.service.store.tables import Base


class Draft(Base):
    """An upload that its owner is still completing. It goes when it is sent, or in a week."""

    __tablename__ = "drafts"

    id: Mapped[str] = mapped_column(primary_key=True)
    owner: Mapped[str | None] = mapped_column(index=True)
    previous_id: Mapped[str | None]
    packs: Mapped[list[str]] = mapped_column(JSON)
    design_file: Mapped[str]
    design: Mapped[bytes] = mapped_column(deferred=True)
    defaults_file: Mapped[str | None]
    defaults: Mapped[bytes | None] = mapped_column(deferred=True)
    answers: Mapped[dict[str, Any] | None] = mapped_column(JSON(none_as_null=True))
    """The defaults as the page's form last left them; they replace the uploaded ones."""
    created_at: Mapped[datetime]
