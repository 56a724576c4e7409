"""In symbols: a compressed beam solved exactly, part by part from left to right.

The state is the deflection w, the slope, the moment M = EI w'' and the force S square to the unbent axis. With a bow
v0, M' = S - P (w' + v0'), so in each uniform part M'' + mu² M = q - P v0''.
"""

from collections.abc import Sequence
from typing import Any

from mechlib.core.errors import ModelError
from mechlib.core.scalars import Scalar, exact, positive, sign
from mechlib.structures.algebra.floats import exact_algebra
from mechlib.structures.modal.bands import Band, edges, is_beam
from mechlib.structures.modal.scaling import root
from mechlib.structures.modal.trial import covers, stretches_of
from mechlib.structures.parts import Distributed, Imposed, is_rigid
from mechlib.structures.stability.waves import forced, neat
from mechlib.structures.varying import Varying


class Transfer:
    """``conditions`` are linear in ``unknowns``, and so are w and M in each of ``parts``. The load is mu² ``EI``."""

    def __init__(self, beam: Any, compression: Sequence[Band], bow: Sequence[Band] = (), *, loaded: bool) -> None:
        import sympy as sp

        if not is_beam(beam.structure):
            raise ModelError("Only a Beam has its equation written out. Stand springs in for the rest of a frame.")
        self.beam, self.loaded, self.algebra = beam, loaded, exact_algebra(beam.structure.assumed)
        self.x, self.mu = sp.Symbol("x", real=True), sp.Dummy("mu", positive=True)
        stretches = stretches_of(beam, self.algebra, [at for _, at in edges([*compression, *bow])])
        shears = [beam.GA, *(it.GA for it in beam.stretches if it.GA is not None)]
        sizes = [*(it[2] for it in stretches), *(it.size for it in compression)]
        if any(isinstance(it, Varying) for it in sizes) or not all(map(is_rigid, shears)):
            raise ModelError("A closed form needs EI and the compression constant in each part, and no GA.")
        self.EI = next((exact(EI) for *_, EI in stretches if not is_rigid(EI)), None)
        self.P = self.mu**2 * (self.EI or 1)
        self.unknowns, self.conditions, self.parts = list[Any](), list[Any](), list[Any]()
        state = [self._unknown(), self._unknown(), sp.S.Zero, sp.S.Zero]
        for start, end, EI in stretches:
            state = self._pass(start, state)
            share = sum(exact(it.size) for it in self._over(compression, start, end))
            offset = sp.S(sum(it.size for it in self._over(bow, start, end)))
            state = self._carry(start, end, EI, positive(sp.S(share), "The compression", or_zero=True), offset, state)
        self.conditions += self._pass(stretches[-1][1], state)[2:]

    def _unknown(self) -> Any:
        import sympy as sp

        self.unknowns.append(sp.Dummy())
        return self.unknowns[-1]

    def _over(self, parts: Sequence[Any], start: Scalar, end: Scalar) -> list[Any]:
        return [it for it in parts if covers(self.algebra, it, *map(self.algebra.convert, (start, end)))]

    def _at(self, parts: Sequence[Any], at: Scalar) -> list[Any]:
        convert = self.algebra.convert
        return [it for it in parts if hasattr(it, "at") and self.algebra.order(convert(it.at), convert(at)) == 0]

    def _pass(self, at: Scalar, state: list[Any]) -> list[Any]:
        """Across the loads, the hinge and the supports at one position."""
        w, slope, M, S = state
        loads = self._at(self.beam.loads, at) if self.loaded else []
        S += sum(exact(it.force) for it in loads)
        M -= sum(exact(it.couple) for it in loads if it.side == "left")
        inside = at != 0 and at != exact(self.beam.length)
        for hinge in (it for it in self._at(self.beam.hinges, at)[-1:] if not is_rigid(it.k)):
            if not inside:
                raise ModelError("For a closed form, give a pin and a rotational spring in place of a hinge at an end.")
            slope += (turn := self._unknown())
            self.conditions.append(M - exact(hinge.k) * turn)
        M -= sum(exact(it.couple) for it in loads if it.side != "left")
        for direction, k, base in (held for it in self._at(self.beam.supports, at) for held in it.restraints):
            moved = (slope if direction[2] else w) - exact(base) * int(self.loaded)
            reaction = self._unknown() if is_rigid(k) else -exact(k) * moved
            self.conditions += [moved] * is_rigid(k)
            M, S = M - reaction * direction[2], S + reaction * direction[1]
        return [w, slope, M, S]

    def _load(self, start: Scalar, end: Scalar) -> Any:
        import sympy as sp

        q, loads = sp.S.Zero, self.beam.loads if self.loaded else ()
        if any(isinstance(it, Imposed) for it in loads):
            raise ModelError("With symbols, a beam-column takes forces, couples and settlements, but no curvature.")
        for it in self._over([it for it in loads if isinstance(it, Distributed)], start, end):
            q += exact(it.size(self.x) if isinstance(it.size, Varying) else it.size)
            if it.end_size is not None:
                q += exact(it.end_size - it.size) * (self.x - exact(it.start)) / exact(it.end - it.start)
        return q

    def _carry(self, start: Scalar, end: Scalar, EI: Any, share: Any, offset: Any, state: list[Any]) -> list[Any]:
        import sympy as sp

        (w0, slope, M0, S0), t, P = state, sp.Dummy(real=True), self.P * share
        q, v0 = (it.subs(self.x, start + t) for it in (self._load(start, end), offset))

        def integral(value: Any) -> Any:
            return sp.integrate(sp.expand(value), (t, 0, t)) if value != 0 else value

        S = S0 + integral(q)
        plain = M0 + S0 * t + integral(integral(q)) - P * (v0 - v0.subs(t, 0))
        if is_rigid(EI):
            w, M = w0 + slope * t, plain - P * slope * t
        elif P == 0:
            w, M = w0 + slope * t + integral(integral(plain)) / exact(EI), plain
        else:
            mu = self.mu * root(share * self.EI / exact(EI))
            M = forced(q - P * v0.diff(t, 2), t, mu)
            M += (M0 - M.subs(t, 0)) * sp.cos(mu * t) + ((plain.diff(t) - M.diff(t)).subs(t, 0) - P * slope) * sp.sin(
                mu * t
            ) / mu
            w = w0 + (plain - M) / P
        self.parts.append((start, end, *(it.subs(t, self.x - start) for it in (w, M))))
        return [it.subs(t, end - start) for it in (w, w.diff(t), M, S)]

    def system(self) -> tuple[Any, Any]:
        import sympy as sp

        matrix = sp.Matrix(self.conditions).jacobian(self.unknowns)
        return matrix, -sp.Matrix(self.conditions).xreplace(dict.fromkeys(self.unknowns, sp.S.Zero))

    def in_terms_of(self, value: Any, P: Scalar) -> Any:
        return value.xreplace({self.mu: root(exact(P) / (self.EI or 1))})


def characteristic(beam: Any, compression: Sequence[Band], foundation: Sequence[Band], P: Scalar | None) -> Any:
    """The determinant of the conditions, without its factors that cannot vanish, set equal to zero."""
    import sympy as sp

    if foundation:
        raise ModelError("The equation is written out only for a beam with no foundation. Use numbers, or trial=.")
    walk = Transfer(beam, compression, loaded=False)
    determinant = sp.numer(neat(walk.system()[0].det(method="berkowitz"), walk.mu))
    factors = [it.as_base_exp()[0] for it in sp.Mul.make_args(determinant)]
    kept = sp.Mul(*(it for it in factors if it.has(walk.mu) and it != walk.mu))
    if P is None and walk.EI is not None:
        return sp.Eq(kept.xreplace({walk.mu: sp.Symbol("mu", positive=True)}), 0)
    load = sp.Symbol("P", positive=True) if P is None else positive(P, "P")
    return sp.Eq(walk.in_terms_of(kept, load), 0, evaluate=False)


def rigid_factors(beam: Any, compression: Sequence[Band], foundation: Sequence[Band]) -> tuple[Scalar, ...]:
    """The roots for rigid bars on springs, whose equation is a polynomial. The first is the least of them all."""
    import sympy as sp

    structure = beam.structure
    if (
        foundation
        or not is_beam(structure)
        or not all(is_rigid(it.EI) and not it.stretches for it in structure.members)
    ):
        return ()
    P = sp.Dummy(positive=True)
    polynomial = sp.Poly(characteristic(beam, compression, foundation, P).lhs, P)
    roots = [sp.factor(it) for it in sp.roots(polynomial, cubics=False, quartics=False)]
    if len(roots) != polynomial.degree() or any(sign(it.size) != 1 for it in compression):
        return ()
    if any(sign(first - second) is None for first in roots for second in roots):
        return (sp.Min(*roots, evaluate=False),)
    return tuple(sorted(roots, key=lambda it: sum(sign(it - other) == 1 for other in roots)))
