"""Nominal stresses: a force spread evenly over the area that it shears or presses."""

from collections.abc import Sequence
from dataclasses import dataclass

from mechlib.core.errors import ModelError
from mechlib.core.internal import internal
from mechlib.core.results import Result, quantity
from mechlib.core.scalars import Scalar, alike, count, is_symbolic, maths, positive, tidy
from mechlib.core.tables import Row
from mechlib.sections.solid.geometry.overlay import length_of
from mechlib.sections.solid.section import Section, Solid


def _completed(factor: Scalar, force: Scalar | None, **sizes: Scalar | None) -> tuple[str, list[Scalar]]:
    """Force = factor times the product of the sizes, solved for the one that is missing; and that one's name."""
    given = {"force": force, **sizes}
    missing = [name for name, value in given.items() if value is None]
    if len(missing) != 1:
        raise ModelError(f"Leave out just one of {', '.join(given)}: the one that you want to find.")
    product, *values = alike(factor, *(1 if it is None else positive(it, name) for name, it in given.items()))
    for value in values[1:]:
        product *= value
    values[list(given).index(missing[0])] = tidy(product if force is None else values[0] / product)
    return missing[0], values


@internal("found")
@dataclass(frozen=True, repr=False)
class ShearPlane(Result):
    """Flat areas in shear, with the value that was left out filled in."""

    force: Scalar = quantity("F", "force along the planes")
    tau: Scalar = quantity("F/L^2", "mean shear stress")
    length: Scalar = quantity("L", "length of a plane")
    width: Scalar = quantity("L", "its width")
    planes: Scalar = quantity("", "planes that share the force")
    found: str = "tau"

    _steps = "mechlib.steps.direct_shear:plane_steps"


def shear_plane(
    *, force: Scalar = None, tau: Scalar = None, length: Scalar = None, width: Scalar = None, planes: int = 1
) -> ShearPlane:
    """A glued lap, the timber behind a tooth, or any flat areas in shear. It finds the one value that is left out.

    >>> shear_plane(force=36e3, tau=1.5, width=80, planes=2).length
    150.0
    """
    planes = count(planes, "planes")
    found, (force, tau, length, width) = _completed(planes, force, tau=tau, length=length, width=width)
    return ShearPlane(force, tau, length, width, planes, found)


@internal("found")
@dataclass(frozen=True, repr=False)
class Punching(Result):
    """A punch through a plate, with the value that was left out filled in."""

    force: Scalar = quantity("F", "force on the punch")
    tau: Scalar = quantity("F/L^2", "mean shear stress")
    thickness: Scalar = quantity("L", "thickness of the plate")
    perimeter: Scalar = quantity("L", "length of the sheared edge")
    area: Scalar = quantity("L^2", "area of the punch")
    pressure: Scalar = quantity("F/L^2", "pressure under it")
    found: str = "tau"

    _steps = "mechlib.steps.direct_shear:punching_steps"


def punching(shape: Solid | Scalar, *, force: Scalar = None, tau: Scalar = None, thickness: Scalar = None) -> Punching:
    """A punch or a column pushed through a plate. It finds the one value that is left out.

    ``shape`` is the diameter of a round punch, or else a Section.

    >>> round(punching(20, thickness=5, tau=300).force)
    94248
    """
    if not isinstance(shape, Solid):
        shape = Section.circle(diameter=shape)
    shape = shape.alike(*(it for it in (force, tau, thickness) if is_symbolic(it)))[0]
    perimeter = _perimeter(shape)
    found, (force, tau, thickness) = _completed(perimeter, force, tau=tau, thickness=thickness)
    return Punching(force, tau, thickness, perimeter, shape.A, tidy(force / shape.A), found)


def _perimeter(shape: Solid) -> Scalar:
    """Every edge of every part, less those that two parts share."""
    if not shape.parts or any(part.tabulated for part in shape.parts):
        raise ModelError("A punch needs its true outline, which a tabulated profile does not have.")
    edges = sum(length_of(edge, shape.judge) for part in shape.parts for edge in part.region.edges)
    shear = shape._shear(0, 1)
    shared = sum(shear.on(number).width for number in range(1, len(shape.parts) + 1)) if len(shape.parts) > 1 else 0
    return tidy(edges - shared)


@dataclass(frozen=True, repr=False)
class BoltedJoint(Result):
    """``bearing`` and ``tear_out`` have a stress for each strip, in the order given."""

    force: Scalar
    diameter: Scalar
    thicknesses: tuple[Scalar, ...]
    bolts: Scalar
    edge_distance: Scalar | None

    _steps = "mechlib.steps.direct_shear:bolt_steps"

    @property
    def planes(self) -> int:
        """The shear planes of each bolt: 1 for single shear, 2 for double."""
        return len(self.thicknesses) - 1

    @property
    def tau(self) -> Scalar:
        """The mean shear stress in a shank."""
        return tidy(4 * self.force / (self.bolts * self.planes * maths(self.force).pi * self.diameter**2))

    def _per_thickness(self) -> list[Scalar]:
        """A bolt's force on each strip, over its thickness. An inner strip is loaded from both its faces."""
        faces = [1, *[2] * (self.planes - 1), 1]
        return [self.force * n / (self.bolts * self.planes * t) for n, t in zip(faces, self.thicknesses, strict=True)]

    @property
    def bearing(self) -> tuple[Scalar, ...]:
        """The pressure of a bolt on its hole: force over diameter times thickness."""
        return tuple(tidy(it / self.diameter) for it in self._per_thickness())

    @property
    def tear_out(self) -> tuple[Scalar, ...]:
        """The mean shear stress on the two planes between the last bolt and the end of a strip."""
        if self.edge_distance is None:
            raise ModelError("Tearing out depends on the length of strip behind the bolt. Give edge_distance=...")
        return tuple(tidy(it / (2 * self.edge_distance)) for it in self._per_thickness())

    def _rows(self) -> list[Row]:
        rows = [Row("tau", self.tau, "F/L^2", "shear in a bolt")]
        rows += [Row(f"sigma_{n}", it, "F/L^2", f"bearing on strip {n}") for n, it in enumerate(self.bearing, 1)]
        for n, it in enumerate(() if self.edge_distance is None else self.tear_out, 1):
            rows.append(Row(f"tau_{n}", it, "F/L^2", f"shear behind the bolt in strip {n}"))
        return rows


def bolted_joint(
    force: Scalar, *, diameter: Scalar, thicknesses: Sequence[Scalar], bolts: int = 1, edge_distance: Scalar = None
) -> BoltedJoint:
    """Strips that pull each way in turn, from one face of the joint to the other. There is no friction.

    All bolts and all shear planes take equal shares. ``edge_distance`` runs from a bolt to a strip's end.

    >>> joint = bolted_joint(48e3, diameter=12, thicknesses=[5, 8, 5], bolts=2)
    >>> round(joint.tau, 1), joint.bearing
    (106.1, (200.0, 250.0, 200.0))
    """
    if isinstance(thicknesses, str) or not hasattr(thicknesses, "__len__") or len(thicknesses) < 2:
        raise ModelError("List the thickness of each strip: two for single shear, three for double shear.")
    behind = [] if edge_distance is None else [positive(edge_distance, "edge_distance")]
    sizes = positive(force, "force"), positive(diameter, "diameter"), count(bolts, "bolts")
    force, diameter, bolts, *rest = alike(*sizes, *behind, *(positive(it, "A thickness") for it in thicknesses))
    return BoltedJoint(force, diameter, tuple(rest[len(behind) :]), bolts, rest[0] if behind else None)
