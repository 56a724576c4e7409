"""Limit, proof and ultimate loads, reserve factors, and what a factor buys against scatter."""

import math
from dataclasses import KW_ONLY, dataclass

from mechlib.airframe.flight_data import not_negative, optional, store_checked
from mechlib.core.errors import ModelError
from mechlib.core.results import Result
from mechlib.core.scalars import Scalar, is_symbolic, maths, number, positive, sign, tidy
from mechlib.core.tables import Row


def _factor(value: object, name: str) -> Scalar:
    checked = positive(value, name)
    if sign(checked - 1) == -1:
        raise ModelError(f"{name} multiplies the limit load, so it must be 1 or more, but it is {checked}.")
    return checked


@dataclass(frozen=True, repr=False)
class StrengthCheck(Result):
    """A limit load, factored and held against what the part can carry.

    ``ultimate_strength`` is the load at which it collapses and ``proof_strength`` the load at which it distorts
    harmfully; either may be left out. Stresses serve as well as loads, as long as they grow in proportion.

    >>> lug = StrengthCheck(limit_load=40e3, ultimate_strength=66e3)
    >>> lug.ultimate_load, round(lug.reserve_factor, 3), round(lug.margin, 3)
    (60000.0, 1.1, 0.1)
    """

    limit_load: Scalar
    _: KW_ONLY
    ultimate_strength: Scalar | None = None
    proof_strength: Scalar | None = None
    ultimate_factor: Scalar = 1.5
    proof_factor: Scalar = 1

    _steps = "mechlib.steps.flight.airworthiness:strength_steps"

    def __post_init__(self) -> None:
        strengths = dict.fromkeys(("ultimate_strength", "proof_strength"), optional(positive))
        store_checked(self, limit_load=positive, ultimate_factor=_factor, proof_factor=_factor, **strengths)
        for kind in ("factor", "strength"):
            proof, ultimate = getattr(self, f"proof_{kind}"), getattr(self, f"ultimate_{kind}")
            if None not in (proof, ultimate) and sign(ultimate - proof) == -1:
                raise ModelError(f"proof_{kind} ({proof}) exceeds ultimate_{kind} ({ultimate}). Are they swapped?")

    @property
    def proof_load(self) -> Scalar:
        """The load to be carried without harmful distortion."""
        return tidy(self.proof_factor * self.limit_load)

    @property
    def ultimate_load(self) -> Scalar:
        """The load to be carried without collapse."""
        return tidy(self.ultimate_factor * self.limit_load)

    @property
    def reserve_factors(self) -> dict[str, Scalar]:
        """Strength over factored load, under "proof" and "ultimate", for the strengths that were given."""
        pairs = {
            "proof": (self.proof_strength, self.proof_load),
            "ultimate": (self.ultimate_strength, self.ultimate_load),
        }
        return {kind: tidy(strength / load) for kind, (strength, load) in pairs.items() if strength is not None}

    @property
    def reserve_factor(self) -> Scalar:
        """The least reserve factor. The part passes if it is 1 or more."""
        factors = self.reserve_factors.values()
        if not factors:
            raise ModelError("A reserve factor needs a strength: give ultimate_strength, proof_strength or both.")
        return maths(*factors).Min(*factors) if is_symbolic(*factors) else min(factors)

    @property
    def margin(self) -> Scalar:
        """The margin of safety: the reserve factor less 1."""
        return tidy(self.reserve_factor - 1, 1)

    @property
    def governed_by(self) -> str:
        """Which has the least reserve factor: "proof" or "ultimate"."""
        least = number(self.reserve_factor, "Finding the governing check")
        return next(kind for kind, factor in self.reserve_factors.items() if float(factor) == least)

    @property
    def passes(self) -> bool:
        """Whether every strength that was given meets its factored load."""
        return number(self.margin, "A verdict") >= 0

    def _rows(self) -> list[Row]:
        rows = [
            Row("P_proof", self.proof_load, "F", "proof load"),
            Row("P_ultimate", self.ultimate_load, "F", "ultimate load"),
        ]
        rows += [Row(f"RF_{kind}", it, "", f"{kind} reserve factor") for kind, it in self.reserve_factors.items()]
        return [*rows, Row("MS", self.margin, "", "margin of safety")] if self.reserve_factors else rows


def failure_chance(factor: float, *, load_scatter: float, strength_scatter: float) -> float:
    """The chance that a normally distributed load exceeds an independent, normally distributed strength.

    ``factor`` is mean strength over mean load, and each scatter is a standard deviation over its own mean.

    >>> round(failure_chance(1.5, load_scatter=0.1, strength_scatter=0.05), 7)
    3.17e-05
    """
    ratio = number(positive(factor, "factor"), "A chance")
    load = number(not_negative(load_scatter, "load_scatter"), "A chance")
    strength = number(not_negative(strength_scatter, "strength_scatter"), "A chance")
    if not 0 < max(load, strength) < 1:
        raise ModelError("Each scatter is a fraction of its mean, such as 0.1 for 10%, and one must be above zero.")
    return math.erfc((ratio - 1) / math.hypot(load, ratio * strength) / math.sqrt(2)) / 2
