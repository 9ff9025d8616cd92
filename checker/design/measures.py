"""The kinds of number that a design holds, each with its unit and its plausible range.

A value outside the range is refused as a mistake. What a norm allows is for the packs to say.
"""

from typing import Annotated

from checker.common.schema import Within

Coordinate = Annotated[float, Within(-5e7, 5e7, "m")]
Elevation = Annotated[float, Within(-500, 9000, "m")]
SpanLength = Annotated[float, Within(0.5, 5000, "m")]
Distance = Annotated[float, Within(0, 5000, "m")]
Height = Annotated[float, Within(0, 200, "m")]
Size = Annotated[float, Within(0.01, 60, "m")]
BelowTop = Annotated[float, Within(-5, 60, "m")]  # negative above the top of the pole
Offset = Annotated[float, Within(-15, 15, "m")]  # to the right, looking along the route
Millimetres = Annotated[float, Within(0.5, 10_000, "mm")]
Force = Annotated[float, Within(0.01, 1e6, "daN")]
SignedForce = Annotated[float, Within(-1e6, 1e6, "daN")]
Moment = Annotated[float, Within(0, 1e7, "daN·m")]
Mass = Annotated[float, Within(0, 1e5, "kg")]
Modulus = Annotated[float, Within(0.1, 500, "GPa")]
Stress = Annotated[float, Within(1, 5000, "MPa")]
Azimuth = Annotated[float, Within(-360, 360, "deg")]  # clockwise from north
Temperature = Annotated[float, Within(-60, 300, "°C")]
Voltage = Annotated[float, Within(0, 500, "kV")]
Speed = Annotated[float, Within(0, 100, "m/s")]
Percent = Annotated[float, Within(0.1, 100, "%")]
Circuits = Annotated[int, Within(1, 4)]
