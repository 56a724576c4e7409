"""A recipe as the Python that a person would write. Typed text appears only as quoted strings and checked names."""

import keyword
import re
from collections.abc import Iterable
from typing import Any

from mechlib.core.scalars import is_symbolic
from mechlib.workbench.recipe import OPERATORS, Code, Degrees, Link, Output, Recipe, plain

_WIDTH = 100
_OWN_NAMES = {"sp", "math", "deg", "units", "display", "Units", "abs"}


def as_python(recipe: Recipe, outputs: Iterable[Output]) -> str:
    printer, units = _Printer(recipe), recipe.reading.units
    body = [f'units = Units("{units.force}", "{units.length}")']
    body += [printer.statement(name, code) for name, code in recipe.statements]
    body += ["", *(f"display({printer.value(output.code)})" for output in outputs)]
    symbols = [f'{name} = sp.Symbol("{symbol.name}", positive=True)' for symbol, name in printer.symbols.items()]
    return "\n".join([*printer.import_lines(), "", *symbols, *body]) + "\n"


class _Printer:
    def __init__(self, recipe: Recipe) -> None:
        self.recipe, self.symbols = recipe, dict[Any, str]()
        self.modules, self.imports = set[str](), {"Units": "mechlib", **recipe.imports}

    def import_lines(self) -> list[str]:
        lines = [f"import {module}" for module in sorted(self.modules)] + ["from IPython.display import display"]
        for module in sorted(set(self.imports.values())):
            names = sorted(name for name, source in self.imports.items() if source == module)
            lines.append(f"from {module} import {', '.join(names)}")
        return lines

    def statement(self, name: str, code: Code) -> str:
        line = f"{name} = {self.value(code)}"
        if len(line) <= _WIDTH or len(code.links) < 2:
            return line
        first, *rest = map(self._link, code.links)
        return "\n    ".join([f"{name} = (", code.name + first, *(it.lstrip() for it in rest)]) + "\n)"

    def value(self, value: Any) -> str:
        match value:
            case Code():
                return value.name + "".join(map(self._link, value.links))
            case Degrees():
                self.imports["deg"] = "mechlib"
                return f"{plain(value.size)!r}*deg"
            case tuple():
                return f"({', '.join(map(self.value, value))}{',' * (len(value) == 1)})"
            case list():
                return f"[{', '.join(map(self.value, value))}]"
            case dict():
                return "{" + ", ".join(f"{self.value(key)}: {self.value(it)}" for key, it in value.items()) + "}"
        return self._expression(value) if is_symbolic(value) else repr(plain(value))

    def _link(self, link: Link) -> str:
        if link.arguments is None:
            return f".{link.name}"
        if link.name in OPERATORS:
            return f" {link.name} {self.value(link.arguments[0])}"
        given = [*map(self.value, link.arguments), *(f"{key}={self.value(it)}" for key, it in link.keywords.items())]
        return f"{'.' * bool(link.name)}{link.name}({', '.join(given)})"

    def _expression(self, expression: Any) -> str:
        import sympy as sp

        if self.recipe.is_function(expression):
            formula = sp.pycode(expression, full_prec=False)
            self.modules |= {"math"} if "math." in formula else set()
            return f"lambda x: {formula}"
        self.modules.add("sympy as sp")
        printer = sp.StrPrinter({"full_prec": False})
        printer._print_Symbol = self._symbol
        printer._print_Rational = lambda it: f"Rational({it.p}, {it.q})"
        printer._print_Half = printer._print_Rational
        printer._print_Pi, printer._print_Exp1 = lambda _: "sp.pi", lambda _: "sp.E"
        return re.sub(r"\b(\w+)\(", r"sp.\1(", printer.doprint(expression))

    def _symbol(self, symbol: Any) -> str:
        if symbol not in self.symbols:
            if not re.fullmatch(r"[^\W\d]\w*", symbol.name):
                raise ValueError(f"{symbol.name!r} cannot be the name of a symbol.")
            taken = {*_OWN_NAMES, *self.imports, *dict(self.recipe.statements), *self.symbols.values()}
            name = re.sub(r"[^A-Za-z0-9_]", "_", symbol.name)
            while name in taken or keyword.iskeyword(name):
                name += "_"
            self.symbols[symbol] = name
        return self.symbols[symbol]
