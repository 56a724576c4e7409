"""``check``: one answer against one expected value."""

from mechlib.core.errors import ModelError
from mechlib.core.scalars import is_symbolic, number, positive, scalar
from mechlib.homework.keys.base import Key, Verdict, as_typed
from mechlib.homework.keys.formula import FormulaKey
from mechlib.homework.keys.number import NumberKey
from mechlib.homework.reading.formula import looks_like_quantity, own_symbols, read_formula
from mechlib.homework.reading.quantity import read_quantity
from mechlib.homework.reading.text import Unreadable
from mechlib.homework.reading.units import NO_UNIT


def check(answer: object, expected: object, rtol: float = 0.01, *, scale: object = None) -> Verdict:
    """Judge an answer as a student would type it: right, wrong with the likely cause, or unreadable with the reason.

    Either may be text, a number, a pint quantity or a SymPy expression. An expected value of zero is judged against
    ``scale``, a typical size in the problem; with no scale, only zero is right. No answer ever raises an error, but an
    expected value that cannot be read raises a ModelError.

    >>> check("0.1002 GPa", "100.2 MPa")
    right: Right. Read as 0.1002 GPa = 100.2 MPa.
    >>> check("3WL^2/16EI", "3*W*L**3/(16*E*I)").message
    'The power of L is not right. Check the dimensions of your formula. Read as 3·W·L²/(16·E·I).'
    """
    rtol = number(positive(rtol, "rtol", or_zero=True), "rtol")
    try:
        key = _key(expected, rtol, scale)
    except Unreadable as error:
        raise ModelError(f"The expected answer cannot be read. {error}") from None
    return key.judge(answer)


def _key(expected: object, rtol: float, scale: object) -> Key:
    if not isinstance(expected, str) and not hasattr(expected, "dimensionality"):
        expected = scalar(expected, "The expected answer")
        if is_symbolic(expected) and expected.free_symbols:
            return FormulaKey.of(expected, expected.free_symbols, rtol)
        expected = float(expected)
    text = as_typed(expected)
    if isinstance(expected, str) and not looks_like_quantity(text):
        names = own_symbols(text)
        key = FormulaKey(read_formula(text, names), names, rtol)
        key.read(text)
        return key
    quantity = read_quantity(text, None, any_noun=True)
    unit = (quantity.unit or NO_UNIT).label
    return NumberKey(quantity.value, unit, rtol, 0.0 if scale is None else _scale(scale, unit))


def _scale(scale: object, unit: str) -> float:
    try:
        reading = NumberKey(0, unit, unit_shown=True).read(as_typed(scale))
    except Unreadable as error:
        raise ModelError(f"The scale cannot be read. {error}") from None
    if reading.fault:
        raise ModelError(f"The scale must be of the same kind as the answer: {reading.fault}")
    return abs(reading.value)
