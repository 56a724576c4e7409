"""The error that users are meant to read."""


class ModelError(ValueError):
    """An impossible model or question. The message names the cause and the cure.

    >>> from mechlib import Isotropic
    >>> try:
    ...     Isotropic(E=-1, nu=0.3)
    ... except ModelError as error:
    ...     print(error)
    E must be greater than zero, but it is -1.
    """

    def _render_traceback_(self) -> list[str]:
        # IPython's hook: the reader needs the sentence, not the library's call stack.
        return [f"\x1b[1;31mModelError\x1b[0m: {self}"]
