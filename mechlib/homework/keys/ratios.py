"""What the ratio of a wrong answer to the right one gives away."""

import math

from mechlib.core.formatting import SUPERSCRIPTS

DEGREES_PER_RADIAN = 180 / math.pi
_OPPOSITE = "The size is right, but the sign is not. Check which direction the problem takes as positive."


def explain_ratio(ratio: float, rtol: float, also: dict[float, str] | None = None) -> tuple[str, str] | None:
    """The cause and the advice. ``also`` adds factors that only this kind of quantity is prone to."""
    size, near = abs(ratio), max(rtol, 0.005)
    if not 1e-30 < size < 1e30:
        return None
    if ratio < 0 and abs(size - 1) <= near:
        return "sign", _OPPOSITE
    way = "large" if size > 1 else "small"
    for cause, factor, advice in _suspects(size, way, also or {}):
        if abs(size / (factor if size > 1 else 1 / factor) - 1) <= near:
            return cause, advice + (" The sign is wrong too." if ratio < 0 else "")
    return None


def _suspects(size: float, way: str, also: dict[float, str]) -> list[tuple[str, float, str]]:
    decades = max(1, abs(round(math.log10(size))))
    times = str(10**decades) if decades < 7 else "10" + str(decades).translate(SUPERSCRIPTS)
    cure = (
        "Check the unit's prefix, and that every value went in with matching units."
        if decades > 2
        else ("Check the decimal point and the unit conversions.")
    )
    return [
        ("power of ten", 10.0**decades, f"The digits are right, but this is {times} times too {way}. {cure}"),
        ("degrees", DEGREES_PER_RADIAN, f"This is 57.3 times too {way}: degrees and radians have been mixed up."),
        ("factor", 2, f"This is too {way} by a factor of 2. Look for a lost 2 or ½, or a diameter used as a radius."),
        *(("factor", factor, f"This is {factor:.3g} times too {way}: {why}") for factor, why in also.items()),
    ]
