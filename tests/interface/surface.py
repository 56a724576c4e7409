"""The public interface, read from the code."""

import dis
import functools
import inspect
import io
import pkgutil
import re
from contextlib import redirect_stdout, suppress
from importlib import import_module
from itertools import pairwise

from matplotlib.artist import Artist

import mechlib
from mechlib import cli
from mechlib.books.mechanics import Section as BookSection
from mechlib.core.internal import internal_names
from mechlib.core.results import Result
from mechlib.homework import Exercise
from mechlib.homework.compare import Comparison

PACKAGES = "continuum sections structures airframe books.mechanics books.aircraft draw live steps homework exercises"


@functools.cache
def modules():
    """Every module of the package, by name."""
    found = pkgutil.walk_packages(mechlib.__path__, "mechlib.")
    return {"mechlib": mechlib} | {it.name: import_module(it.name) for it in found if "__main__" not in it.name}


def public_modules():
    """Those that users import from. Of ``draw``, each topic with an ``__all__`` is one."""
    fixed = {"mechlib", "mechlib.workbench", *(f"mechlib.{name}" for name in PACKAGES.split())}
    return {
        name: module
        for name, module in modules().items()
        if name in fixed or (re.fullmatch(r"mechlib\.draw\.\w+", name) and "__all__" in vars(module))
    }


def exported():
    return {f"{path}.{name}": getattr(it, name) for path, it in public_modules().items() for name in it.__all__}


def is_ours(thing):
    return getattr(thing, "__module__", "").startswith("mechlib.")


@functools.cache
def members(kind):
    """A class's public methods, properties and fields, with those that it inherits from mechlib."""
    found = {}
    for base in filter(is_ours, reversed(kind.__mro__)):
        found |= dict.fromkeys([*vars(base).get("__annotations__", ()), *_set_on_instances(base)]) | vars(base)
    hidden = internal_names(kind)
    return {name: value for name, value in found.items() if not name.startswith("_") and name not in hidden}


def _set_on_instances(kind):
    start = vars(kind).get("__init__")
    steps = dis.get_instructions(start) if inspect.isfunction(start) else ()
    stored = [it.argval for before, it in pairwise(steps) if it.opname == "STORE_ATTR" and before.argval == "self"]
    # A solid section's quantities are looked up by their names in its notation.
    notations = [getattr(kind, "notation", None)]
    if not hasattr(notations[0], "spell"):
        notations = [mechlib.Section.notation, BookSection.notation] if issubclass(kind, Result) else []
    named = getattr(kind, "_quantities", ()) if not kind.__subclasses__() else ()
    return [*stored, *(notation[key] for key in named for notation in notations)]


def function_of(member):
    for attribute in ("__func__", "fget", "func"):
        member = getattr(member, attribute, member)
    return inspect.unwrap(member) if inspect.isfunction(member) or hasattr(member, "__wrapped__") else None


def returned_classes():
    """The classes that users meet without importing: results, and whatever a public member is declared to give."""
    classes = [
        it for module in modules().values() for it in vars(module).values() if inspect.isclass(it) and is_ours(it)
    ]
    known = {it for it in exported().values() if inspect.isclass(it)}
    # A result that only a book's adaptor extends is still returned by the engine itself.
    bases = {
        base for it in classes for base in it.__mro__[1:] if ("books" in it.__module__) == ("books" in base.__module__)
    }
    found = {it for it in classes if issubclass(it, Result) and it not in bases and not it.__name__.startswith("_")}
    found.add(Comparison)  # loaded by its name, so no annotation mentions it
    waiting, seen = [*exported().values(), *found], set()
    while waiting:
        thing = waiting.pop()
        if not is_ours(thing) or id(thing) in seen or not callable(thing):
            continue
        seen.add(id(thing))
        for kind in _declared(thing):
            found.add(kind)
            waiting.append(kind)
    return found - known


def _declared(thing):
    notes = []
    for member in members(thing).values() if inspect.isclass(thing) else [thing]:
        if function := function_of(member):
            notes.append((function.__module__, function.__annotations__.get("return")))
    for base in filter(is_ours, getattr(thing, "__mro__", ())):
        fields = vars(base).get("__annotations__", {})
        notes += [(base.__module__, note) for name, note in fields.items() if name in members(thing)]
    for module, note in notes:
        for word in re.findall(r"\w+", str(note)):
            kind = vars(modules().get(module, mechlib)).get(word)
            if inspect.isclass(kind) and is_ours(kind) and not issubclass(kind, Artist):
                yield kind


def label(kind):
    """A returned class is recorded by its package and name, so that it may move between files."""
    parts = kind.__module__.split(".")
    return f"{'.'.join(parts[1:3])}:{kind.__name__}"


def arguments(function):
    """As they are written in a call: ``name``, ``name=`` if it is optional, and ``*`` before the keywords."""
    words, star = [], False
    for it in inspect.signature(function).parameters.values():
        if it.name in ("self", "cls") or it.name.startswith("_"):
            continue
        if it.kind is it.KEYWORD_ONLY and not star:
            words.append("*")
        star = star or it.kind in (it.KEYWORD_ONLY, it.VAR_POSITIONAL)
        prefix = {it.VAR_POSITIONAL: "*", it.VAR_KEYWORD: "**"}.get(it.kind, "")
        words.append(prefix + it.name + ("" if it.default is it.empty else "="))
    return words


def public_classes():
    """{class: the name under which its members are recorded}"""
    classes = {kind: label(kind) for kind in returned_classes()}
    return classes | {kind: name for name, kind in reversed(exported().items()) if inspect.isclass(kind)}


@functools.cache
def surface():
    """{name: its arguments, or None if it is not called} for everything that is public."""
    found = {}
    for name, thing in exported().items():
        plain = inspect.isclass(thing) and issubclass(thing, Exception)
        hidden = internal_names(thing) if inspect.isclass(thing) else ()
        words = arguments(thing) if callable(thing) and not plain else None
        found[name] = words and [word for word in words if word.rstrip("=") not in hidden]
    for kind, name in public_classes().items():
        for word, member in members(kind).items():
            called = inspect.isfunction(member) or isinstance(member, classmethod | staticmethod)
            found[f"{name}.{word}"] = arguments(function_of(member)) if called else None
            if word in ("steps", "figure") and member is vars(Result)[word]:
                del found[f"{name}.{word}"]
                if target := getattr(kind, f"_{word}"):
                    found[f"{name}.{word}"] = ["units=", *_options(pkgutil.resolve_name(target))]
    return dict(sorted((found | dict.fromkeys([*_exercises(), *_commands()])).items()))


def _exercises():
    for path, module in modules().items():
        if path.startswith("mechlib.exercises."):
            yield from (f"{path}.{name}" for name, it in vars(module).items() if isinstance(it, Exercise))


def _commands():
    for command in cli.COMMANDS:
        with redirect_stdout(io.StringIO()) as help_text, suppress(SystemExit):
            cli.main([command, "--help"])
        yield from (
            f"mechlib {command} {flag}" for flag in re.findall(r"^  (?:-\w, )?(--[\w-]+)", help_text.getvalue(), re.M)
        )


def _options(function):
    """What a result's steps or figure takes after the result and its units, all of it by keyword."""
    words = [word for word in arguments(function) if word != "*"][2:]
    return ["*", *words] if words else []
