"""Members that mechlib's own solvers, steps and drawings share, and that are no part of the public interface."""

from collections.abc import Callable
from typing import Any, TypeVar

Class = TypeVar("Class", bound=type)


def internal(*names: str) -> Callable[[Class], Class]:
    """Keep these members of a class, and of its subclasses, out of Tab completion and of the record of public names.

    >>> @internal("judge")
    ... class Shape:
    ...     area = judge = 1
    >>> [name for name in dir(Shape()) if not name.startswith("_")]
    ['area']
    """

    def mark(kind: Any) -> Any:
        own = vars(kind).get("__dir__")

        def offered(self: object) -> list[str]:
            hidden = internal_names(type(self))
            return [name for name in (own(self) if own else super(kind, self).__dir__()) if name not in hidden]

        kind._internal, kind.__dir__ = names, offered
        return kind

    return mark


def internal_names(kind: type) -> set[str]:
    """The members that a class or any of its bases has marked."""
    return {name for base in kind.__mro__ for name in vars(base).get("_internal", ())}
