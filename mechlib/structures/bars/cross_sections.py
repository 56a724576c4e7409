"""The cross-section of a bar or a shaft, from whichever of its data the user has."""

from collections.abc import Callable
from typing import Any, NamedTuple

from mechlib.core.errors import ModelError
from mechlib.core.scalars import Scalar, alike, maths, positive, sign
from mechlib.structures import building
from mechlib.structures.algebra.floats import holds_symbols
from mechlib.structures.parts import Profile, is_rigid
from mechlib.structures.varying import Varying, as_varying

Span = tuple[Scalar, Scalar]


class CrossSection(NamedTuple):
    stiffness: Profile
    """EA or GJ."""
    modulus: Scalar | None = None
    """E or G."""
    constant: Profile = None
    """A or J."""
    stress_per_strain: Profile = None
    """The greatest stress for an elastic strain, or a rate of twist, of 1."""
    diameter: Profile = None
    bore: Profile = 0


def derived(formula: Callable[..., Scalar], name: str, *profiles: Profile) -> Profile:
    """A formula of values that may vary along the member."""
    if not any(isinstance(it, Varying) for it in profiles):
        return formula(*alike(*profiles))
    return Varying(lambda x: formula(*alike(*(value_at(it, x) for it in profiles))), name, holds_symbols(profiles))


def value_at(profile: Profile, x: Scalar) -> Scalar:
    return profile(x) if isinstance(profile, Varying) else profile


def of_bar(span: Span, EA: Any, E: Any, area: Any, diameter: Any, bore: Any) -> CrossSection:
    _one_of("bar", "EA, or E with an area or a diameter", bore, EA=EA, area=area, diameter=diameter)
    modulus = None if E is None else positive(E, "E")
    if EA is not None:
        stiffness = _stiffness(EA, "EA", span)
        if modulus is None or is_rigid(stiffness):
            return CrossSection(stiffness, modulus)
        return CrossSection(stiffness, modulus, derived(_ratio, "area", stiffness, modulus), modulus)
    if modulus is None:
        raise ModelError("An area or a diameter needs E beside it. If only forces and stresses matter, give E=1.")
    sizes = () if diameter is None else _round_sizes(diameter, bore, span)
    constant = derived(_ring_area, "area", *sizes) if sizes else _size(area, "area", span)
    return CrossSection(derived(_product, "EA", modulus, constant), modulus, constant, modulus, *sizes)


def of_shaft(span: Span, GJ: Any, G: Any, J: Any, diameter: Any, bore: Any, section: Any) -> CrossSection:
    _one_of("shaft", "GJ, or G with J, a diameter or a section", bore, GJ=GJ, J=J, diameter=diameter, section=section)
    modulus = None if G is None else positive(G, "G")
    if GJ is not None:
        return CrossSection(_stiffness(GJ, "GJ", span), modulus)
    if section is not None:
        return _thin_walled(section, modulus)
    if modulus is None:
        raise ModelError("J or a diameter needs G beside it. If only torques and stresses matter, give G=1.")
    if J is not None:
        constant = _size(J, "J", span)
        return CrossSection(derived(_product, "GJ", modulus, constant), modulus, constant)
    sizes = _round_sizes(diameter, bore, span)
    constant = derived(_polar_moment, "J", *sizes)
    at_surface = derived(lambda G, d: G * d / 2, "diameter", modulus, sizes[0])
    return CrossSection(derived(_product, "GJ", modulus, constant), modulus, constant, at_surface, *sizes)


def _thin_walled(section: Any, G: Scalar | None) -> CrossSection:
    if not hasattr(section, "twist"):
        raise ModelError("section must be a ThinWalled. For a solid section, give its diameter, or else its J.")
    try:
        stiffness, J = section.GJ, None  # The section's own moduli come first.
    except ModelError:
        if G is None:
            raise
        stiffness, J = G * section.J, section.J
    return CrossSection(stiffness, G, J, stiffness * section.twist(1).tau_max)


def _one_of(kind: str, choices: str, bore: Any, **given: Any) -> None:
    names = [name for name, value in given.items() if value is not None]
    if len(names) != 1:
        fault = f"{' and '.join(names)} were both given" if names else "none was given"
        raise ModelError(f"A {kind} needs {choices}, but {fault}.")
    if bore != 0 and names != ["diameter"]:
        raise ModelError("A bore needs the outer diameter beside it.")


def _stiffness(value: Any, name: str, span: Span) -> Profile:
    return _size(value, name, span) if isinstance(value, tuple | list) else building.section_stiffness(value, name)


def _size(value: Any, name: str, span: Span, *, or_zero: bool = False) -> Profile:
    """One value, a function of x, or a pair between which it runs linearly."""
    if not isinstance(value, tuple | list):
        return as_varying(value, name) or positive(value, name, or_zero=or_zero)
    if len(value) != 2:
        raise ModelError(f"A tapering {name} is a pair, its values at the start and the end, but it is {value!r}.")
    first, last, start, end = alike(*(positive(it, name, or_zero=True) for it in value), *span)
    if first == last:
        return positive(first, name, or_zero=or_zero)
    return Varying(lambda x: (first * (end - x) + last * (x - start)) / (end - start), name, holds_symbols((first,)))


def _round_sizes(diameter: Any, bore: Any, span: Span) -> tuple[Profile, Profile]:
    return _size(diameter, "diameter", span), _size(bore, "bore", span, or_zero=True)


def _ring_area(diameter: Scalar, bore: Scalar) -> Scalar:
    _require_a_wall(diameter, bore)
    return maths(diameter).pi * (diameter**2 - bore**2) / 4


def _polar_moment(diameter: Scalar, bore: Scalar) -> Scalar:
    _require_a_wall(diameter, bore)
    return maths(diameter).pi * (diameter**4 - bore**4) / 32


def _require_a_wall(diameter: Scalar, bore: Scalar) -> None:
    if bore != 0 and sign(diameter - bore) in (0, -1):
        raise ModelError(f"The bore, {bore}, must be less than the diameter, {diameter}.")
    if isinstance(diameter, float) and diameter < 0:
        raise ModelError(f"diameter must be greater than zero, but it is {diameter:.4g}.")


def _product(first: Scalar, second: Scalar) -> Scalar:
    return first * second


def _ratio(first: Scalar, second: Scalar) -> Scalar:
    return first / second
