"""A load or a stiffness that varies along a member."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

from mechlib.core.errors import ModelError
from mechlib.core.scalars import Scalar, is_symbolic, scalar


@dataclass(frozen=True)
class Varying:
    """A function of the distance x along a member. Call it with a number or, in a symbolic model, an expression."""

    function: Callable[[Any], Any]
    name: str
    symbolic: bool
    origin: Scalar = 0

    def __call__(self, x: Scalar) -> Scalar:
        try:
            value = self.function(x + self.origin)
        except (TypeError, ValueError, ArithmeticError) as error:
            advice = " With symbols, write it with SymPy's functions and no if." if is_symbolic(x) else ""
            raise ModelError(f"{self.name} cannot be evaluated at x = {x + self.origin}: {error}.{advice}") from error
        return scalar(value, f"{self.name} at x = {x + self.origin}")

    def measured_from(self, origin: Scalar) -> "Varying":
        """The same variation, for a member that starts at this distance."""
        return replace(self, origin=self.origin + origin)


def as_varying(value: Any, name: str) -> Varying | None:
    """A Python function, or an expression in a symbol named x, as a Varying. Anything else gives None."""
    if isinstance(value, (float, int)):
        return None
    if isinstance(value, Varying):
        return value
    if is_symbolic(value) and not hasattr(value, "signature"):
        named_x = [symbol for symbol in value.free_symbols if symbol.name == "x"]
        return Varying(lambda x: value.subs(dict.fromkeys(named_x, x)), name, True) if named_x else None
    return Varying(value, name, _returns_symbols(value)) if callable(value) else None


def _returns_symbols(function: Callable[[Any], Any]) -> bool:
    for x in (0.0, 1.0):
        try:
            return is_symbolic(function(x))
        except (TypeError, ValueError, ArithmeticError):
            continue  # The trial point may lie outside the function's range; a real fault is reported when solving.
    return False
