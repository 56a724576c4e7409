"""The engine works in axes (u, v) and names a quantity by its integrand: I_vv is the integral of v² dA, M_v that of
v times the stress. A notation gives those quantities a book's names. Every formula is the same in all of them.
"""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, ClassVar, NamedTuple

from mechlib.core.errors import ModelError
from mechlib.core.internal import internal
from mechlib.core.results import Result
from mechlib.core.scalars import Scalar
from mechlib.core.tables import Row


@dataclass(frozen=True, eq=False)
class Notation:
    axes: tuple[str, str]
    """The letters of u and v. Seen from the front, u turns anticlockwise into v."""

    up: int
    """1 if u points right and v up; -1 if they point left and down."""

    about_axes: bool
    """Whether second moments are said to be about an axis, which turns principal directions by a right angle."""

    names: Mapping[str, str]
    """The names that are not simply the engine's with the letters of the axes put in."""

    def __getitem__(self, key: str) -> str:
        if key in self.names:
            return self.names[key]
        # A part's share or a shifted value keeps the name of its whole: I_vv_own_1 is Ixx_own_1.
        if head := max((it for it in self.names if "_" in it and key.startswith(f"{it}_")), key=len, default=""):
            return self.names[head] + key.removeprefix(head)
        letters = str.maketrans({"u": self.axes[0], "v": self.axes[1]})
        return "_".join(it.translate(letters) if it and not it.strip("uv") else it for it in key.split("_"))

    def spell(self, formula: str) -> str:
        """A formula in the engine's names, rewritten in this notation's."""
        return re.sub(r"[A-Za-z]\w*", lambda word: self[word[0]], formula)


def _second_moments(prefix: str) -> dict[str, str]:
    return {f"{prefix}_vv": f"{prefix}xx", f"{prefix}_uu": f"{prefix}yy", f"{prefix}_uv": f"{prefix}xy"}


CORE = Notation(
    axes=("x", "y"),
    up=1,
    about_axes=True,
    names={
        **_second_moments("I"),
        **_second_moments("EI"),
        "S_v": "Qx",
        "S_u": "Qy",
        "ES_v": "EQx",
        "ES_u": "EQy",
        "r_v": "r_x",
        "r_u": "r_y",
        "M_v": "Mx",
        "M_u": "My",
        "kappa_v": "kappa_x",
        "kappa_u": "kappa_y",
        "V_u": "Sx",
        "V_v": "Sy",
        "M_v_T": "Mx_T",
        "M_u_T": "My_T",
        "kappa_v_T": "kappa_x_T",
        "kappa_u_T": "kappa_y_T",
    },
)


class Quantity(NamedTuple):
    dimension: str
    meaning: str
    get: Callable[[Any], Scalar]


@internal("notation", "quantity")
class Named(Result):
    """A result whose quantities are attributes under their names in its notation."""

    _quantities: ClassVar[Mapping[str, Quantity]] = {}

    @property
    def notation(self) -> Notation:
        raise NotImplementedError

    def _shown(self) -> list[str]:
        """The quantities of the table. Any that the model does not define is passed over."""
        return list(self._quantities)

    def quantity(self, key: str) -> Scalar:
        """A value by the engine's name for it, such as "I_vv", for code that serves every notation."""
        return self._quantities[key].get(self)

    @cached_property
    def _keys(self) -> dict[str, str]:
        return _keys_by_name(type(self), self.notation)

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_") or hasattr(type(self), name) or "notation" in name:
            return object.__getattribute__(self, name)
        if name not in self._keys:
            raise AttributeError(f"{type(self).__name__} has no {name}. Its quantities are: {', '.join(self._keys)}.")
        return self.quantity(self._keys[name])

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *self._keys]

    def _rows(self) -> list[Row]:
        rows = []
        for key in self._shown():
            dimension, meaning, get = self._quantities[key]
            try:
                rows.append(Row(self.notation[key], get(self), dimension, meaning))
            except ModelError:
                continue
        return [row for row in rows if row.value is not None]


_KEYS: dict[tuple[type, Notation], dict[str, str]] = {}


def _keys_by_name(kind: type[Named], notation: Notation) -> dict[str, str]:
    if (kind, notation) not in _KEYS:
        _KEYS[kind, notation] = {notation[key]: key for key in kind._quantities}
    return _KEYS[kind, notation]
