"""Beam and Shaft call the distance along them x. A member built from them says so in its own letter."""

import re
from collections.abc import Iterator
from contextlib import contextmanager

from mechlib.core.errors import ModelError
from mechlib.core.scalars import Scalar
from mechlib.structures.field import Field


@contextmanager
def measured_along(letter: str) -> Iterator[None]:
    """Reword the positions in any ModelError."""
    try:
        yield
    except ModelError as error:
        raise ModelError(re.sub(r"\bx = ", f"{letter} = ", str(error))) from None


class _FieldAlongZ(Field):
    def _position(self, x: Scalar) -> Scalar:
        try:
            return super()._position(x)
        except ModelError:
            with measured_along("z"):
                raise


def field_along(letter: str, field: Field) -> Field:
    """The same field, whose errors name its own coordinate."""
    return _FieldAlongZ(field.algebra, field.pieces, field.name, field.dimension) if letter == "z" else field
