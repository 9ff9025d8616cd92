"""Headers of coordinates, which come with any mix of letters, compass words and systems."""

import re

_SYSTEM_WORD = re.compile(
    r"coord(?:enadas?|inates?|s)?|planas?|geograficas?|magna|sirgas|utm|wgs|ctm|epsg|gps|origen"
    r"|nacional|unico|bogota|gauss|point|punto|pos|posicion|decimal(?:es)?|grados|dd"
    r"|gms|dms|m"
)
_SYSTEM_CODE = re.compile(r"\b(?:utm|wgs|ctm|epsg|magna|sirgas)(?: \d+)+|\b(?:311\d|9377)\b")
_HEMISPHERES = {"n", "norte", "north", "s", "sur", "south"}
_MERIDIANS = {"e", "este", "east", "w", "o", "oeste", "west"}
_NEGATIVE = {
    "structure.latitude_deg": {"s", "sur", "south"},
    "structure.longitude_deg": {"w", "o", "oeste", "west"},
}


def axis_named(words: str) -> str | None:
    """The plain header for a phrase such as `este magna`, `x n` or `longitud w`."""
    plain_words = _SYSTEM_CODE.sub("", words).split()
    kept = {word for word in plain_words if not _SYSTEM_WORD.fullmatch(word)}
    if kept - _HEMISPHERES in ({"latitud"}, {"latitude"}, {"lat"}):
        return "latitud"
    if (name := kept - _MERIDIANS) in ({"longitud"}, {"longitude"}, {"lon"}, {"long"}):
        return "longitude" if kept != name else name.pop()
    letters, compass = kept & {"x", "y"}, kept - {"x", "y"}
    if len(letters) > 1 or not kept:
        return None
    if not compass:
        return letters.pop()
    for plain, names in (
        ("este", {"este", "east", "easting"}),
        ("norte", {"norte", "north", "northing"}),
    ):
        if compass <= names | {plain[0]}:
            return plain if letters or compass & names else plain[0]
    return None


def is_negative(words: str, field: str) -> bool:
    """Whether the header gives the sign that its figures leave out, as «Longitud W» does."""
    found = set(words.split()) & (_HEMISPHERES | _MERIDIANS)
    return bool(found) and found <= _NEGATIVE.get(field, set())
