"""The unknown function of an energy integrand, as something that arithmetic can be done on."""

from dataclasses import dataclass
from typing import Any

from mechlib.core.errors import ModelError
from mechlib.core.scalars import alike, is_symbolic

Orders = tuple[int, ...]
_NOT_QUADRATIC = "An energy may hold the unknown function and its derivatives only to the first and second power."


@dataclass(frozen=True)
class Quadratic:
    """A polynomial of at most second degree in derivatives. Each key lists the derivatives that its term multiplies."""

    terms: dict[tuple[Orders, ...], Any]
    __array_ufunc__ = None  # An array times this must come here, and not be multiplied element by element.

    def __add__(self, other: Any) -> "Quadratic":
        terms = dict(self.terms)
        for key, factor in terms_of(other).items():
            terms[key] = terms[key] + factor if key in terms else factor
        return Quadratic(terms)

    def __mul__(self, other: Any) -> "Quadratic":
        total = Quadratic({})
        for key, factor in self.terms.items():
            for other_key, other_factor in terms_of(other).items():
                if len(key + other_key) > 2:
                    raise ModelError(_NOT_QUADRATIC)
                total += Quadratic({tuple(sorted(key + other_key)): factor * other_factor})
        return total

    __radd__, __rmul__ = __add__, __mul__

    def __truediv__(self, other: Any) -> "Quadratic":
        if isinstance(other, Quadratic):
            raise ModelError(_NOT_QUADRATIC)
        return Quadratic({key: _divided(factor, other) for key, factor in self.terms.items()})

    def __pow__(self, power: int) -> "Quadratic":
        if power not in (1, 2):
            raise ModelError(_NOT_QUADRATIC)
        return self * self if power == 2 else self

    def __neg__(self) -> "Quadratic":
        return self * -1

    def __sub__(self, other: Any) -> "Quadratic":
        return self + -other

    def __rsub__(self, other: Any) -> "Quadratic":
        return -self + other


def _divided(top: Any, bottom: Any) -> Any:
    if is_symbolic(top, bottom):
        top, bottom = alike(top, bottom)
    return top / bottom


def terms_of(value: Any) -> dict[tuple[Orders, ...], Any]:
    """The terms of a Quadratic, or the one term of anything else."""
    return value.terms if isinstance(value, Quadratic) else {(): value}


class Unknown(Quadratic):
    """The function itself. Its derivatives are attributes, named by the coordinates: ``v.x``, ``v.xx``, ``w.xy``."""

    def __init__(self, names: str) -> None:
        super().__init__({((0,) * len(names),): 1})
        self._names = names

    def __getattr__(self, letters: str) -> Quadratic:
        if letters.startswith("_") or set(letters) - set(self._names):
            raise AttributeError(f"{letters} is no derivative: the coordinates are {' and '.join(self._names)}.")
        return Quadratic({(tuple(letters.count(name) for name in self._names),): 1})
