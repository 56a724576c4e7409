"""Numbers to significant figures, and names as textbook symbols."""

import functools
import math
import re
import unicodedata

from mechlib.core.scalars import Scalar, is_symbolic

SUPERSCRIPTS = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
_GREEK_NAMES = (
    "alpha beta gamma delta zeta eta theta kappa lambda mu nu xi pi rho sigma tau chi psi omega "
    "Gamma Delta Theta Lambda Sigma Phi Psi Omega"
)
_GREEK = {name: "\\" + name for name in _GREEK_NAMES.split()} | {
    "eps": r"\varepsilon",
    "epsilon": r"\varepsilon",
    "phi": r"\varphi",
    "lam": r"\lambda",
}


def _mantissa_and_power(value: float, figures: int) -> tuple[str, int]:
    # Rounding twice keeps a tie such as 8.325 from falling either way with the platform's last bit.
    rounded = float(f"{float(f'{value:.11e}') * (1 + 1e-14):.{figures - 1}e}")
    if rounded == 0:
        return "0", 0
    power = math.floor(math.log10(abs(rounded)))
    power = 0 if -4 < power < 6 else 3 * (power // 3)
    return f"{rounded / 10.0**power:.10g}", power


def significant(value: Scalar, figures: int = 4) -> str:
    """A value as plain text, to significant figures, with powers of ten in steps of three.

    >>> significant(100.208), significant(-9.163e-6, 3)
    ('100.2', '−9.16×10⁻⁶')
    """
    if is_symbolic(value):
        return str(value)
    if not math.isfinite(value):
        return str(float(value)).replace("inf", "∞").replace("-", "−")
    mantissa, power = _mantissa_and_power(value, figures)
    return mantissa.replace("-", "−") + (f"×10{str(power).translate(SUPERSCRIPTS)}" if power else "")


def latex_value(value: Scalar, figures: int = 4) -> str:
    """A number or an expression as LaTeX."""
    if is_symbolic(value):
        return _latex_printer()().doprint(value)
    if math.isinf(value):
        return r"\infty" if value > 0 else r"-\infty"
    mantissa, power = _mantissa_and_power(value, figures)
    return mantissa + (rf" \times 10^{{{power}}}" if power else "")


@functools.cache
def _latex_printer() -> type:
    from sympy.printing.latex import LatexPrinter

    class Textbook(LatexPrinter):
        """Writes b - a where SymPy writes -a + b, and keeps a prime apart from a power, which MathJax refuses."""

        def _print_Symbol(self, expr: Scalar, style: str = "plain") -> str:
            written = super()._print_Symbol(expr, style)
            return f"{{{written}}}" if "'" in written else written

        def _as_ordered_terms(self, expr: Scalar, order: str | None = None) -> list[Scalar]:
            terms = super()._as_ordered_terms(expr, order)
            return terms[::-1] if len(terms) == 2 and _is_minus(terms[0]) and not _is_minus(terms[1]) else terms

    return Textbook


def _is_minus(term: Scalar) -> bool:
    return bool(term.could_extract_minus_sign())


def latex_name(name: str) -> str:
    """A Python name as a symbol: sigma_x, Ixx, R_A, tau_max, q_b_12."""
    if name == "twist_rate":
        return r"\theta'"
    head, *subscripts = words = name.split("_")
    if re.fullmatch(r"[a-z]{4,}(_(?![xyz]+(_|$))[a-z]{2,})+", name) and _GREEK.keys().isdisjoint(words):
        return rf"\text{{{' '.join(words)}}}"  # a phrase, such as load_factor, has no subscripts
    if head not in _GREEK and (joined := re.fullmatch(r"([A-Z]+)([xyz]{1,2}|\d+)|([a-z])(\d+)", head)):
        head, subscripts = joined[1] or joined[3], [joined[2] or joined[4], *subscripts]
    lowered = ",".join(_latex_word(part) for part in subscripts if part)
    return _latex_word(head) + (f"_{{{lowered}}}" if lowered else "")


def _latex_word(word: str) -> str:
    return _GREEK.get(word) or (word if len(word) < 3 else rf"\mathrm{{{word}}}")


def as_text(users_text: object) -> str:
    """A name that the user chose, made safe to stand in Markdown as the text it is."""
    printable = "".join(" " if unicodedata.category(c) == "Cc" else c for c in str(users_text))
    # A dollar sign alone in a span is the one form that MathJax never pairs with another.
    return re.sub(r"[\\`*_{}\[\]<>&|#!~:$]", _escaped, printable)


def _escaped(match: re.Match[str]) -> str:
    return "<span>&#36;</span>" if match[0] == "$" else f"&#{ord(match[0])};"
