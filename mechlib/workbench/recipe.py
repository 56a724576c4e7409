"""The library calls that solve a problem, held as data. One recipe is both run and printed, so the two agree."""

import operator
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from importlib import import_module
from typing import Any, Literal, NamedTuple

from mechlib.core.errors import ModelError
from mechlib.core.scalars import Scalar, deg, is_symbolic
from mechlib.homework.reading import tree
from mechlib.workbench.form import Scope
from mechlib.workbench.reading import POSITION, Entry, Fault, Reading

OPERATORS = {"+": operator.add, "-": operator.sub}


class Link(NamedTuple):
    """A method call, an operator, a call of the thing itself (no name), or an attribute (no arguments)."""

    name: str
    arguments: tuple[Any, ...] | None
    keywords: dict[str, Any]
    row: int | None = None


@dataclass(frozen=True)
class Code:
    """A name and what is done to it. Arguments are plain values, Degrees or more Code."""

    name: str
    links: tuple[Link, ...] = ()

    def call(self, method: str, /, *arguments: Any, **keywords: Any) -> "Code":
        """Keywords that are None are left out."""
        given = {key: value for key, value in keywords.items() if value is not None}
        return replace(self, links=(*self.links, Link(method, arguments, given)))

    def __call__(self, *arguments: Any, **keywords: Any) -> "Code":
        return self.call("", *arguments, **keywords)

    def get(self, attribute: str) -> "Code":
        return replace(self, links=(*self.links, Link(attribute, None, {})))

    def blaming(self, entry: Entry) -> "Code":
        """If the last call fails, the fault is shown beside this row."""
        return replace(self, links=(*self.links[:-1], self.links[-1]._replace(row=entry.row)))


UNITS = Code("units")


@dataclass(frozen=True)
class Degrees:
    size: float


def angle(radians: Scalar | None) -> Any:
    """An angle as an argument, so that it is printed as 30*deg."""
    return radians if radians is None or is_symbolic(radians) else Degrees(float(f"{radians / deg:.13g}"))


class Output(NamedTuple):
    role: Literal["table", "figure", "steps"]
    title: str
    code: Code


@dataclass
class Recipe:
    reading: Reading
    imports: dict[str, str] = field(default_factory=dict)
    statements: list[tuple[str, Code]] = field(default_factory=list)
    outputs: list[Output] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    """What was assumed, to be said with the results."""
    lacks: list[str] = field(default_factory=list)
    """What must still be given before it can be solved. It can be drawn meanwhile."""

    def use(self, name: str, module: str = "mechlib") -> Code:
        self.imports[name] = module
        return Code(name)

    def let(self, name: str, code: Code) -> Code:
        self.statements.append((name, code))
        return Code(name)

    def table(self, title: str, result: Code) -> None:
        self.outputs.append(Output("table", title, result.call("table", UNITS)))

    def values(self, title: str, /, **values: tuple[Code, str]) -> None:
        """A table of single values, each with its dimension."""
        self.outputs.append(Output("table", title, self.use("show")(UNITS, **values)))

    def figure(self, title: str, result: Code, **options: Any) -> None:
        self.outputs.append(Output("figure", title, result.call("figure", UNITS, **options)))

    def steps(self, title: str, result: Code, **options: Any) -> None:
        self.outputs.append(Output("steps", title, result.call("steps", UNITS, **options)))

    def report(self, title: str, result: Code, **step_options: Any) -> None:
        self.table(title, result)
        self.figure(title, result)
        self.steps(title, result, **step_options)

    def is_function(self, value: Any) -> bool:
        """Where x is the only symbol, a formula in it is passed as a function, so that the answers are numbers."""
        return is_symbolic(value) and not self.reading.symbols and bool(value.free_symbols)

    def run(self, scope: Scope) -> None:
        """Carry out the statements. If one fails, the scope keeps what came before it."""
        scope.update({name: getattr(import_module(module), name) for name, module in self.imports.items()})
        scope.setdefault("units", self.reading.units)
        for name, code in self.statements:
            scope[name] = self.evaluate(code, scope)

    def evaluate(self, value: Any, scope: Scope) -> Any:
        match value:
            case Code():
                result = scope[value.name]
                for link in value.links:
                    result = self._follow(result, link, scope)
                return result
            case Degrees():
                return value.size * deg
            case tuple() | list():
                return type(value)(self.evaluate(it, scope) for it in value)
            case dict():
                return {key: self.evaluate(it, scope) for key, it in value.items()}
        return _function_of_x(value) if self.is_function(value) else plain(value)

    def _follow(self, target: Any, link: Link, scope: Scope) -> Any:
        try:
            if link.arguments is None:
                return getattr(target, link.name)
            arguments, keywords = self.evaluate((link.arguments, link.keywords), scope)
            if link.name in OPERATORS:
                return OPERATORS[link.name](target, *arguments)
            return (getattr(target, link.name) if link.name else target)(*arguments, **keywords)
        except ModelError as error:
            if link.row is None or isinstance(error, Fault):
                raise
            raise Fault(str(error), link.row) from error


def plain(value: Any) -> Any:
    """A whole float as an int, which prints better and has no negative zero."""
    return int(value) if isinstance(value, float) and value.is_integer() and abs(value) < 1e9 else value


def _function_of_x(expression: Any) -> Callable[[float], float]:
    formula = tree.from_sympy(expression, str)
    return lambda x: tree.evaluate(formula, {POSITION: x})
