"""True stress and strain, and the start of necking. Plastic flow is taken to keep the volume."""

from dataclasses import KW_ONLY, dataclass

from mechlib.core.checks import ascending, compare, pair
from mechlib.core.errors import ModelError
from mechlib.core.results import Result, quantity
from mechlib.core.scalars import Scalar, alike, maths, positive, scalar, store


def _strain(e: Scalar) -> Scalar:
    if compare(scalar(e, "The strain"), -1) in (0, -1):
        raise ModelError(f"A strain of {e} would leave no length at all. Strain is a plain number: -2% is -0.02.")
    return e


def true_stress(nominal: Scalar, e: Scalar) -> Scalar:
    """Load over the present area, from the nominal stress and the engineering strain. It holds until a neck forms.

    >>> true_stress(400, 0.25)
    500.0
    """
    nominal, e = alike(scalar(nominal, "The nominal stress"), _strain(e))
    return nominal * (1 + e)


def true_strain(e: Scalar) -> Scalar:
    """The logarithmic strain, ln(1 + e), for an engineering strain.

    >>> round(true_strain(0.25), 4)
    0.2231
    """
    (e,) = alike(_strain(e))
    return maths(e).log(1 + e)


@dataclass(frozen=True)
class Hardening:
    """True stress = C strain^n, in the engineering strain e or, if ``logarithmic``, in ln(1 + e).

    Whichever the law is written in, the methods take and give engineering strain.

    >>> Hardening(C=700, n=0.2).necking().e
    0.25
    """

    C: Scalar
    n: Scalar
    _: KW_ONLY
    logarithmic: bool = False

    def __post_init__(self) -> None:
        C, n = alike(positive(self.C, "C"), positive(self.n, "n"))
        store(self, C=C, n=n)

    @classmethod
    def from_tests(
        cls, first: tuple[Scalar, Scalar], second: tuple[Scalar, Scalar], *, logarithmic: bool = False
    ) -> "Hardening":
        """The law through two readings before necking, each (engineering strain, nominal stress), the lower first."""
        e1, s1, e2, s2 = alike(*pair(first, "strain", "stress"), *pair(second, "strain", "stress"))
        s1, s2, log = true_stress(s1, e1), true_stress(s2, e2), maths(e1).log
        ascending(**{"the first strain": e1, "The second strain": e2})
        ascending(**{"the first": s1, "The second true stress": s2})
        e1, e2 = map(true_strain, (e1, e2)) if logarithmic else (e1, e2)
        n = log(s2 / s1) / log(e2 / e1)
        return cls(s1 / e1**n, n, logarithmic=logarithmic)

    def true_stress(self, e: Scalar) -> Scalar:
        """Load over the present area."""
        e, C, n = alike(positive(e, "The strain", or_zero=True), self.C, self.n)
        return C * (true_strain(e) if self.logarithmic else e) ** n

    def nominal_stress(self, e: Scalar) -> Scalar:
        """Load over the original area, if the bar were to stay uniform."""
        stress, e = alike(self.true_stress(e), e)
        return stress / (1 + e)

    def necking(self) -> "Necking":
        """The state at the greatest load, where hardening no longer makes up for the loss of area."""
        if not self.logarithmic and compare(self.n, 1) in (0, 1):
            raise ModelError(f"With n = {self.n} the load rises for ever, so no neck forms. Metals have n below 0.6.")
        e = maths(self.n).exp(self.n) - 1 if self.logarithmic else self.n / (1 - self.n)
        return Necking(self, e, self.true_stress(e), self.nominal_stress(e))


@dataclass(frozen=True, repr=False)
class Necking(Result):
    """The point of greatest load."""

    law: Hardening
    e: Scalar = quantity("", "engineering strain")
    sigma: Scalar = quantity("F/L^2", "true stress")
    sigma_nom: Scalar = quantity("F/L^2", "nominal stress: the ultimate strength")

    _steps = "mechlib.steps.materials:necking_steps"
    _figure = "mechlib.draw.materials:necking_figure"
