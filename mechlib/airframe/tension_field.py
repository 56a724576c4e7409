"""A thin web that has buckled in shear, and carries on by diagonal tension between its flanges and stiffeners."""

import math
from dataclasses import dataclass, replace

from mechlib.airframe.panels import local_buckling
from mechlib.core.errors import ModelError
from mechlib.core.internal import internal
from mechlib.core.results import Result, quantity
from mechlib.core.scalars import Scalar, alike, maths, number, positive, radians, sign, store, tidy


@dataclass(frozen=True, kw_only=True)
class TensionField:
    """A beam with ``depth`` between its flanges' centroids and a stiffener at every ``pitch``.

    The flanges carry the moment and the web the shear. ``flange_area`` is that of one flange; an area left out is
    taken as rigid. ``E`` and ``K`` give the web's buckling stress, K E (t/b)^2 with b the pitch.

    >>> beam = TensionField(depth=400, pitch=300, thickness=1)
    >>> round(beam.solve(shear=20e3, moment=12e6).sigma_t)
    100
    """

    depth: Scalar
    pitch: Scalar
    thickness: Scalar
    flange_area: Scalar = None
    stiffener_area: Scalar = None
    E: Scalar = None
    K: Scalar = None

    def __post_init__(self) -> None:
        needed = ("depth", "pitch", "thickness")
        store(self, **{name: positive(v, name) for name, v in vars(self).items() if v is not None or name in needed})

    def clamped(self, clear_depth: Scalar = None) -> "TensionField":
        """The beam with K = 7.70 (1 + 0.75 (b/d)^2), for bays whose edges the rivets nearly clamp.

        d is the ``clear_depth`` between the flanges, by default the depth. The fit needs it to be at least the pitch.
        """
        b, d = alike(self.pitch, self.depth if clear_depth is None else positive(clear_depth, "clear_depth"))
        if sign(b - d) == 1:
            raise ModelError("This fit is for bays that are at least as deep as they are long. Give K from a chart.")
        scale, share = alike(7.70, 0.75, b)[:2]
        return replace(self, K=tidy(scale * (1 + share * (b / d) ** 2)))

    @property
    def tau_cr(self) -> Scalar:
        """The shear stress at which the web buckles."""
        if self.E is None or self.K is None:
            raise ModelError("The web's buckling stress needs E and the coefficient K.")
        return local_buckling(self.E, self.thickness, self.pitch, K=self.K)

    @property
    def alpha(self) -> Scalar:
        """The angle of the folds to the beam's axis that stores the least energy, in complete diagonal tension."""
        t, d, b, *areas = alike(self.thickness, self.depth, self.pitch, self.flange_area or 0, self.stiffener_area or 0)
        flanges, stiffeners = (
            1 + t * size / area if area != 0 else 1 + area for size, area in zip((d / 2, b), areas, strict=True)
        )
        m = maths(t)
        return m.atan(m.sqrt(m.sqrt(tidy(flanges / stiffeners))))

    def thickness_for(self, shear: Scalar, *, tau: Scalar = None, ratio: Scalar = None) -> Scalar:
        """The least thickness that keeps the shear stress within ``tau``, and within ``ratio`` times tau_cr."""
        if tau is None and ratio is None:
            raise ModelError("Give a limit: tau for the shear stress, or ratio for tau/tau_cr, or both.")
        flow = positive(shear, "shear") / self.depth
        needs = [] if tau is None else [tidy(flow / positive(tau, "tau"))]
        if ratio is not None:
            cube, one = alike(flow * self.thickness**2 / (positive(ratio, "ratio") * self.tau_cr), 1)
            needs.append(tidy(cube ** (one / 3)))
        return needs[0] if len(needs) == 1 else getattr(maths(*needs), "Max", max)(*needs)

    def solve(self, *, shear: Scalar, moment: Scalar = 0, k: Scalar = 1, alpha: Scalar = None) -> "TensionFieldResult":
        """The member loads under a shear force and a bending moment of these sizes.

        ``k`` is the fraction of the shear that diagonal tension carries; None takes Kuhn's tanh(log10(tau/tau_cr)/2).
        """
        W, M = positive(shear, "shear", or_zero=True), positive(moment, "moment", or_zero=True)
        estimated = k is None
        if estimated:
            ratio = number(W / (self.thickness * self.depth * self.tau_cr), "Estimating k")
            k = math.tanh(math.log10(max(ratio, 1)) / 2)
        angle = self.alpha if alpha is None else radians(alpha, "alpha")
        given = (W, M, positive(k, "k", or_zero=True), angle, self.thickness, self.depth, self.pitch)
        W, M, k, angle, t, d, b, area = alike(*given, self.stiffener_area or 0)
        m = maths(W)
        if sign(1 - k) == -1 or sign(angle) in (0, -1) or sign(m.pi / 2 - angle) in (0, -1):
            raise ModelError("k runs from 0 to 1, and alpha lies between 0 and 90*deg.")
        tau, slope, double = W / (t * d), m.tan(angle), m.sin(2 * angle)
        pull = k * W / (2 * slope)
        # The part of the web that has not yet folded helps its stiffener.
        stiffener = k * tau * slope * t * b / (1 + (1 - k) * t * b / (2 * area) if area != 0 else 1)
        values = (tau, k, angle, 2 * k * tau / double + (1 - k) * tau * double, M / d + pull, M / d - pull, stiffener)
        chosen = ("k",) * (not estimated) + ("alpha",) * (alpha is not None)
        return TensionFieldResult(self, W, M, chosen, *map(tidy, (*values, k * W * b**2 * slope / (12 * d))))


@internal("given")
@dataclass(frozen=True, repr=False)
class TensionFieldResult(Result):
    """``given`` names those of k and alpha that were stated and not worked out."""

    beam: TensionField
    shear: Scalar
    moment: Scalar
    given: tuple[str, ...]
    tau: Scalar = quantity("F/L^2", "nominal shear stress")
    k: Scalar = quantity("", "diagonal-tension factor")
    alpha: Scalar = quantity("deg", "angle of the folds")
    sigma_t: Scalar = quantity("F/L^2", "tension along the folds")
    F_compression: Scalar = quantity("F", "compression in one flange")
    F_tension: Scalar = quantity("F", "tension in the other")
    P_stiffener: Scalar = quantity("F", "compression in a stiffener")
    M_flange: Scalar = quantity("F*L", "bending of a flange at a stiffener")

    _steps = "mechlib.steps.panels:tension_field_steps"
