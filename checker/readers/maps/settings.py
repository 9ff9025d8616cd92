"""What the user's defaults say about how a map is to be read."""

from collections.abc import Iterable, Mapping

from checker.common.messages import Message
from checker.common.problems import CauseError, InputError, quote
from checker.common.written_numbers import to_number
from checker.readers.defaults import Defaults
from checker.readers.maps.vocabulary import answer_named, complete_cut_header, phrase, use_named
from checker.readers.selection import spelling

# The keys of `layers` that are settings, and say nothing of a layer.
SNAP = "snap_m"
INFERRED_SPANS = "inferred_spans"
NEAR_MISSES = "near_misses"

USUAL_SNAP_M = 2.0
"""A vertex is clicked by hand on a placemark, and lands about this near."""
_LEAST_SNAP_M = 0.1
_MOST_SNAP_M = 30.0  # Beyond this, the next pole along the line could be taken for this one.


class MapSettings:
    """The defaults as the readers of maps need them. A setting that is wrong is refused."""

    def __init__(self, defaults: Defaults) -> None:
        self._layers = defaults.settings.layers
        self._origin = defaults.written.origin("layers")
        self.selection = defaults.selection
        route = defaults.settings.route
        self.default_voltage_kv = route.voltage_kv if route else None
        self.snap_m = self._snap_m()
        """How far from a line a point may be and still be its pole."""
        self.confirms_inferred_spans = self._answers(
            INFERRED_SPANS, "confirm", Message("map.answer_confirm")
        )
        self.separates_near_misses = self._answers(
            NEAR_MISSES, "separate", Message("map.answer_separate")
        )
        self._column_uses = {phrase(key): use for key, use in defaults.settings.columns.items()}
        values: Mapping[str, Iterable[str]] = defaults.written.branch("values") or {}
        self._codes = {
            phrase(key): set(map(spelling, codes or ())) for key, codes in values.items()
        }
        aliases: Mapping[str, object] = defaults.written.branch("aliases") or {}
        self._aliases = {spelling(name): meaning for name, meaning in aliases.items()}

    @property
    def layer_uses(self) -> Mapping[str, object]:
        """What is said of each layer, by the name that the user wrote."""
        others = (SNAP, INFERRED_SPANS, NEAR_MISSES)
        return {name: use for name, use in self._layers.items() if name not in others}

    def ignores(self, name: str) -> bool:
        """Whether `layers` says to ignore what is written there under this name."""
        return use_named(str(self._layers.get(name))) == "ignore"

    def column_use(self, attribute: str) -> str | None:
        """The field that the user takes an attribute for, or `ignore`. None if nothing is said."""
        if phrase(attribute) not in self._column_uses:
            return None
        return self._column_uses[phrase(attribute)] or "ignore"

    def explains(self, attribute: str, text: str) -> bool:
        """Whether `values` says what a text means in an attribute. It must then stay as it is."""
        return spelling(text) in self._codes.get(phrase(attribute), ())

    def alias_of(self, text: str) -> object:
        """What the user says that a text stands for: a name, a mapping of values, or None."""
        return self._aliases.get(spelling(text))

    def selecting_header(self, attribute: str) -> str | None:
        """The name by which `only` knows an attribute, which a shapefile may have cut short."""
        for header in (attribute, complete_cut_header(attribute)):
            if self.selection.filters_by(header):
                return header
        return None

    def _snap_m(self) -> float:
        written = self._layers.get(SNAP, USUAL_SNAP_M)
        try:
            snap_m = to_number(written, "m")
        except CauseError:
            snap_m = 0.0
        if not _LEAST_SNAP_M <= snap_m <= _MOST_SNAP_M:
            cause = Message(
                "map.bad_snap", written=quote(written), least=_LEAST_SNAP_M, most=_MOST_SNAP_M
            )
            raise InputError.at(self._origin((SNAP,)), cause)
        return snap_m

    def _answers(self, key: str, answer: str, word: Message) -> bool:
        """Whether a key is given. It can have only one answer, for which `word` is shown."""
        if key not in self._layers:
            return False
        written = self._layers[key]
        if answer_named(str(written)) != answer:
            cause = Message("map.bad_answer", key=key, written=quote(written), answer=word)
            raise InputError.at(self._origin((key,)), cause)
        return True
