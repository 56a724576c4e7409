"""The statics of a flat rod, under loads in its plane or square to it.

A wrench is (x, y, couple) in the plane, and (z, couple about x, couple about y) out of it. The section forces are
(M, N, V) in the plane; out of it the torque takes the place of N. Matrices hold functions of the distance along it.
Read backwards they give the kinematics, since every displacement does work with one of these forces.
"""

from collections.abc import Sequence
from functools import reduce
from typing import Any

from mechlib.structures.algebra.polynomial import ZERO, Function, Number, Poly

Matrix = list[list[Function]]
Wrench = Sequence[Number]


class Space:
    def __init__(self, algebra: Any, out_of_plane: bool) -> None:
        self.algebra, self.out_of_plane, self._one = algebra, out_of_plane, Poly([algebra.one])

    def carry(self, x: Function, y: Function) -> Matrix:
        """From a wrench at (x, y) to the same about the origin."""
        one = self._one
        if self.out_of_plane:
            return [[one, ZERO, ZERO], [y, one, ZERO], [x.scaled(-1), ZERO, one]]
        return [[one, ZERO, ZERO], [ZERO, one, ZERO], [y.scaled(-1), x, one]]

    def resolve(self, cos: Function, sin: Function) -> Matrix:
        """From the wrench on a cut face that looks this way to the section forces. Its transpose goes back."""
        if self.out_of_plane:
            return [[ZERO, sin, cos.scaled(-1)], [ZERO, cos, sin], [self._one.scaled(-1), ZERO, ZERO]]
        return [[ZERO, ZERO, self._one], [cos, sin, ZERO], [sin, cos.scaled(-1), ZERO]]

    def times(self, left: Matrix, right: Matrix) -> Matrix:
        return [[self.dot(row, column) for column in zip(*right, strict=True)] for row in left]

    def dot(self, first: Sequence[Function], second: Sequence[Function]) -> Function:
        products = [a * b for a, b in zip(first, second, strict=True) if a and b]
        return reduce(self.algebra.sum, products) if products else ZERO

    def mixed(self, functions: Sequence[Function], sizes: Wrench, base: Function = ZERO) -> Function:
        """The base plus a multiple of each function."""
        return reduce(self.algebra.sum, [f.scaled(it) for f, it in zip(functions, sizes, strict=True) if it], base)

    def applied(self, matrix: Matrix, vector: Wrench, t: Number = 0) -> list[Number]:
        """The matrix at one point, times a vector of numbers."""
        add = self.algebra.add
        return [reduce(add, [f(t) * it for f, it in zip(row, vector, strict=True) if f and it], 0) for row in matrix]

    def wrench(self, state: Wrench, cos: Number, sin: Number) -> list[Number]:
        """The wrench on a cut face that looks this way and has these section forces."""
        return self.applied(transposed(self.resolve(Poly([cos]), Poly([sin]))), state)

    def state(self, wrench: Wrench, cos: Number, sin: Number) -> list[Number]:
        return self.applied(self.resolve(Poly([cos]), Poly([sin])), wrench)

    def carried(self, wrench: Wrench, x: Number, y: Number) -> list[Number]:
        return self.applied(self.carry(Poly([x]), Poly([y])), wrench)


def transposed(matrix: Matrix) -> Matrix:
    return [list(column) for column in zip(*matrix, strict=True)]
