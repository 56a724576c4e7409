"""The stretches of a line that pass through material."""

from mechlib.core.scalars import Scalar, tidy
from mechlib.sections.solid.body import Body
from mechlib.sections.solid.geometry.edges import Segment
from mechlib.sections.solid.geometry.plane import Plane, Point, cross, minus, norm


def chords(section: Body, line: Plane, side: int = 0) -> list[Segment]:
    """The stretches with material on the positive side of the line (1), the negative side (-1), or both (0)."""
    judge, solid = section.judge, [part.region for part in section.parts if not part.tabulated]
    if side:
        found = [chord for region in solid for chord in region.cut(line.times(side), judge)[1]]
        return found if side > 0 else [chord.reversed() for chord in found]

    def place(point: Point) -> Scalar:
        return cross(point, line.slope)

    shared, others = [], chords(section, line, -1)
    for first in chords(section, line, 1):
        for second in others:
            start = judge.ordered([first.start, second.start], place)[1]
            end = judge.ordered([first.end, second.end], place)[0]
            shared += [Segment(start, end)] if judge.sign(place(end) - place(start)) > 0 else []
    return shared


def total_length(stretches: list[Segment], line: Plane) -> Scalar:
    return tidy(sum(cross(minus(it.end, it.start), line.slope) for it in stretches) / norm(line.slope))


def cut_width(section: Body, line: Plane) -> Scalar:
    """The length that both sides share, or on an outer face the length of that face."""
    for profile in (part.region for part in section.parts if part.tabulated):
        profile.clipped(line, section.judge)  # Refuses a line through the profile.
    return total_length(chords(section, line) or chords(section, line, 1) or chords(section, line, -1), line)
