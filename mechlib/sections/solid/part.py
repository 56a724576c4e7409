"""One piece of a section, of one material."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from mechlib.core.scalars import Scalar
from mechlib.sections.solid.geometry.edges import Convert
from mechlib.sections.solid.geometry.region import Region, Tabulated


@dataclass(frozen=True)
class Part:
    """``name`` is the user's, and ``role`` the part's place in a standard shape, such as "web"."""

    region: Region
    E: Scalar | None = None
    alpha: Scalar | None = None
    name: str = ""
    role: str = ""
    gross: Region | None = None
    """The region before ``holes`` were cut from it. The parallel-axis table lists them apart."""

    holes: tuple[Region, ...] = ()
    displaced: bool = False
    """Whether this is the negative area that an encased tabulated profile takes from its host."""

    @property
    def modulus(self) -> Scalar:
        """E, or 1 in a section of one unnamed material, whose stresses do not depend on it."""
        return 1 if self.E is None else self.E

    @property
    def tabulated(self) -> bool:
        return isinstance(self.region, Tabulated)

    @property
    def label(self) -> str:
        return " ".join(filter(None, (self.name, self.role)))

    def mapped(self, change: Callable[[Region], Region]) -> "Part":
        gross, holes = self.gross and change(self.gross), tuple(map(change, self.holes))
        return Part(change(self.region), self.E, self.alpha, self.name, self.role, gross, holes, self.displaced)

    def converted(self, convert: Convert) -> "Part":
        E, alpha = (None if value is None else convert(value) for value in (self.E, self.alpha))
        return replace(self.mapped(lambda region: region.converted(convert)), E=E, alpha=alpha)

    def reduced_to(self, region: Region) -> "Part":
        if region is self.region:
            return self
        return Part(region, self.E, self.alpha, self.name, self.role, displaced=self.displaced)
