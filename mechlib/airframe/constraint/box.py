"""The doubly symmetrical four-boom box in torsion."""

from dataclasses import dataclass
from functools import cached_property

from mechlib.airframe.constraint.profile import Profile
from mechlib.airframe.constraint.twisting import Constants, Twisted, Twisting
from mechlib.core.scalars import Scalar, positive
from mechlib.core.tables import Row
from mechlib.sections.thin.section import ThinWalled


class FourBoomBox(Twisting):
    """A rectangular box with a boom at each corner, with any supports and torques. ``thickness`` is the covers'.

    >>> box = FourBoomBox(2000, width=400, height=150, thickness=1, boom_area=500, E=70e3, G=26e3)
    >>> result = box.clamp(0).torque(2000, 10e6).solve()
    >>> round(result.free_warping(0), 3), result.warping(0), round(result.boom_stress(0), 1)
    (-0.2, 0.0, -46.1)
    """

    def __init__(
        self,
        length: Scalar,
        *,
        width: Scalar,
        height: Scalar,
        thickness: Scalar,
        web_thickness: Scalar | None = None,
        boom_area: Scalar,
        E: Scalar,
        G: Scalar,
    ) -> None:
        super().__init__(length)
        self.width, self.height = positive(width, "width"), positive(height, "height")
        self.thickness = positive(thickness, "thickness")
        self.web_thickness = self.thickness if web_thickness is None else positive(web_thickness, "web_thickness")
        self.boom_area, self.E, self.G = positive(boom_area, "boom_area"), positive(E, "E"), positive(G, "G")

    @property
    def section(self) -> ThinWalled:
        """The cross-section, with booms 1 to 4 anticlockwise from the top right."""
        walls = {"web_thickness": self.web_thickness, "E": self.E, "G": self.G, "shear_only": True}
        box = ThinWalled.box(self.width, self.height, self.thickness, **walls)
        return box.booms(dict.fromkeys(box.nodes, self.boom_area))

    @property
    def _data(self) -> tuple[Scalar, ...]:
        return self.width, self.height, self.thickness, self.web_thickness, self.boom_area, self.E, self.G

    def solve(self) -> "FourBoomBoxResult":
        """Find the warping, the boom loads, the flows and the twist."""
        stations = self._stations([], self._data)
        a, b, t_a, t_b, B, E, G = map(stations.convert, self._data)
        both = b * t_a + a * t_b
        coupling = 4 * (b * t_a - a * t_b) / (a * b * both)
        constants = Constants(4 * B * E, 32 * G * t_a * t_b / both, coupling, 2 / (G * a * b * both))
        return FourBoomBoxResult(self, stations, (constants,) * (len(stations.z) - 1))


@dataclass(frozen=True, repr=False, eq=False)
class FourBoomBoxResult(Twisted):
    """Warping and load are those of the top right boom, and change sign at each corner. Flows are anticlockwise."""

    _steps = "mechlib.steps.constraint.box:box_steps"
    _figure = "mechlib.draw.constraint.figures:box_figure"

    @property
    def warping(self) -> Profile:
        """The movement along +z."""
        return self._solution[1]

    @property
    def free_warping(self) -> Profile:
        """w_0, which the torque at each section would give on its own."""
        return self._free(self.torque)

    @cached_property
    def boom_load(self) -> Profile:
        """B E w', tension positive."""
        return self.warping.slope() * (self._constants[0].M / 4)

    @property
    def boom_stress(self) -> Profile:
        """E w'."""
        return self.warping.slope() * self._stations.convert(self.model.E)

    @property
    def q_cover(self) -> Profile:
        """The flow in the top and bottom."""
        return self._flow(-1)

    @property
    def q_web(self) -> Profile:
        """The flow in the sides."""
        return self._flow(1)

    def _flow(self, way: int) -> Profile:
        a, b, half = map(self._stations.convert, (self.model.width, self.model.height, way / 2))
        return self.torque * (1 / (2 * a * b)) + self.boom_load.slope() * half

    def _rows(self) -> list[Row]:
        length = self.model.length
        return [
            Row("mu", self.mu, "1/L", "rate of decay"),
            Row("theta_L", self.twist(length), "deg", "twist at z = L"),
            Row("w_L", self.warping(length), "L", "warping at z = L"),
            Row("sigma_0", self.boom_stress(0), "F/L^2", "stress in the top right boom at z = 0"),
        ]
