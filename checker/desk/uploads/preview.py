"""Opens an uploaded file, for its owner to see what the reader makes of it before submitting it.

Nothing here raises for a bad file. A preview goes as far as it can, and carries the problems.
"""

from collections.abc import Sequence
from pathlib import Path

from checker.common.source_file import SourceFile
from checker.readers.column_plan import ReadingPlan
from checker.readers.questions.preview import Preview
from checker.readers.reading import DesignReader
from checker.service import submissions


class UploadedFile:
    """An uploaded design, which is opened once for each defaults file that it is tried with.

    The search for a preset and the preview share that work. Only the latest reader is kept whole,
    since an open workbook takes much memory. Of the earlier ones, the plans are kept.
    """

    def __init__(self, design: SourceFile, libraries: tuple[Path, ...]) -> None:
        self._design = design
        self._libraries = libraries
        self._library = submissions.current_library(libraries)
        self._catalog, _ = self._library.catalog
        self._plans: dict[SourceFile | None, ReadingPlan] = {}
        self._latest_reader: DesignReader | None = None

    def plan(self, defaults: SourceFile | None = None) -> ReadingPlan:
        """What each column and layer is taken for under these defaults."""
        if defaults in self._plans:
            return self._plans[defaults]
        return self._reader(defaults).plan

    def first_look(self, defaults: SourceFile | None) -> Preview:
        """The reading with its doubts. Nothing is yet validated or laid out."""
        return Preview.of(self._reader(defaults).reading, self._catalog)

    def preview(self, defaults: SourceFile | None, pack_ids: Sequence[str]) -> Preview:
        """The reading, validated as it would be if it were submitted under these packs."""
        packs = [pack for pack in self._library.packs if pack.id in pack_ids]
        return self.first_look(defaults).validated(self._libraries, packs)

    def _reader(self, defaults: SourceFile | None) -> DesignReader:
        if self._latest_reader is None or self._latest_reader.defaults_file != defaults:
            self._latest_reader = None  # Frees its workbook before the next is opened.
            reader = DesignReader(
                self._design, defaults, self._libraries, self._catalog, counts_cells=True
            )
            self._plans[defaults] = reader.plan
            self._latest_reader = reader
        return self._latest_reader
