"""Formulas along the exact boundary of a section, and integrals over its area by Green's theorem."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from mechlib.continuum.formulas import antiderivative, derivative, evaluate, neat, on_circle, substituted, vanishes
from mechlib.core.errors import ModelError
from mechlib.core.integrals import integrate
from mechlib.core.scalars import Scalar, exact, scalar
from mechlib.sections.solid.geometry.edges import Arc


class Boundary:
    """The edges of a section, as functions of one parameter. ``symbols`` are the x and y of the formulas."""

    def __init__(self, section: Any, symbols: tuple[Any, ...]) -> None:
        import sympy as sp

        self.section, self.symbols, self.parameter = section.alike(sp.S.One)[0], symbols, sp.Dummy("along", real=True)
        if len(section.parts) != 1 or section.parts[0].tabulated:
            raise ModelError("A formula needs a section with one outline, such as Section.ellipse or Section.polygon.")
        self.edges = self.section.parts[0].region.edges

    def _along(self, formula: Any, edge: Any, at: Any = None) -> Any:
        return substituted(formula, self.symbols, edge.at(self.parameter if at is None else at))

    def _name(self, edge: Any) -> str:
        return "the boundary" if len(self.edges) == 1 else f"edge {self.edges.index(edge) + 1}"

    def levelled(self, formula: Any, name: str) -> Any:
        """A function that is constant along each edge, shifted to be zero on the outline."""
        level = neat(self._along(formula, self.edges[0], self.edges[0].span[0]))
        area = exact(self.section.moments.A)
        for edge in self.edges:
            if not vanishes(derivative(self._along(formula, edge), self.parameter), area):
                start = ", ".join(str(neat(exact(it))) for it in edge.start)
                raise ModelError(
                    f"{name} must be constant along the boundary, or stress would cross it. It is not, on "
                    f"{self._name(edge)}, which starts at ({start}). Check the sizes and the place of the origin."
                )
        return neat(formula if vanishes(level, area) else formula - level)

    def outflows(self, along_x: Any, along_y: Any) -> Iterator[tuple[str, Any]]:
        """The part of a vector field that crosses each edge, in a form whose terms are independent."""
        for edge in self.edges:
            dx, dy = map(exact, edge.tangent(self.parameter))
            flow = self._along(along_x, edge) * dy - self._along(along_y, edge) * dx
            yield self._name(edge), on_circle(flow, self.parameter)

    def area_integral(self, formula: Any) -> Any:
        inner = antiderivative(formula, self.symbols[0])
        return neat(sum(self._integral_along(inner, edge) for edge in self.edges))

    def _integral_along(self, formula: Any, edge: Any) -> Any:
        """The integral with respect to y."""
        import sympy as sp

        integrand = self._along(formula, edge) * exact(edge.tangent(self.parameter)[1])
        waves = sp.cos(self.parameter), sp.sin(self.parameter)
        whole_turn = isinstance(edge, Arc) and exact(edge.last - edge.first) == 2 * sp.pi
        if whole_turn and formula.is_polynomial(*self.symbols):
            # Wallis's formula for a whole turn is many times quicker than SymPy's search.
            twice = sp.factorial2
            terms = ((m, n, size) for (m, n), size in sp.Poly(integrand, *waves).terms() if m % 2 == n % 2 == 0)
            return sum(2 * sp.pi * size * twice(m - 1) * twice(n - 1) / twice(m + n) for m, n, size in terms)
        return integrate(integrand, [self.parameter], (edge.span,))

    def root(self, square: Any) -> Any:
        """The square root, with every symbol but the coordinates taken as positive."""
        import sympy as sp

        assumed = {it: sp.Dummy(positive=it.name not in ("x", "y") or None, real=True) for it in square.free_symbols}
        return sp.sqrt(sp.factor(square.xreplace(assumed))).xreplace({new: old for old, new in assumed.items()})

    def greatest(self, square: Any) -> tuple[Any, tuple[Any, Any] | None]:
        """The root of a formula's greatest value on the boundary, and its place unless the symbols leave that open."""
        import sympy as sp

        points = [tuple(neat(exact(it)) for it in edge.at(at)) for edge in self.edges for at in _landmarks(edge)]
        values = [neat(substituted(square, self.symbols, point)) for point in points]
        winners = self.section.judge.winners(values)
        self._confirm(square, [values[index] for index in winners])
        place = points[winners[0]] if len(winners) == 1 else None
        return sp.Max(*(self.root(values[index]) for index in winners)), place

    def _confirm(self, square: Any, peaks: list[Any]) -> None:
        """Only ends, middles and the tips of ellipses were tried, so look along the edges for anything greater."""
        for trial in self.section.judge.trials(3):
            for edge in self.edges:
                along = self._along(square, edge)
                values = {it.name: trial(it) for it in along.free_symbols - {self.parameter}}
                values[self.parameter.name] = np.linspace(trial(exact(edge.span[0])), trial(exact(edge.span[1])), 97)
                if np.max(evaluate(along, values)) > max(map(trial, peaks)) * (1 + 1e-6):
                    raise ModelError("The greatest stress lies at no point that has a formula. Use solve() to find it.")

    def inside(self, x: object, y: object) -> tuple[Scalar, Scalar]:
        """A point, which is refused if it and the section are in numbers and it lies outside."""
        import shapely

        point = exact(scalar(x, "x")), exact(scalar(y, "y"))
        if not any(it.free_symbols for it in (*point, exact(self.section.moments.A), *map(exact, self.edges[0].start))):
            shape = self.section.numeric(float).shape()
            if shape.distance(shapely.Point(*map(float, point))) > 1e-3 * shape.area**0.5:
                raise ModelError(f"The point ({x}, {y}) is not in the section.")
        return point


def _landmarks(edge: Any) -> list[Any]:
    import sympy as sp

    first, last = map(exact, edge.span)
    turns = [quarter * sp.pi / 2 for quarter in range(-8, 9)] if isinstance(edge, Arc) else []
    return [*(it for it in turns if (it - first).is_nonnegative and (last - it).is_positive), first, (first + last) / 2]
