"""Forms for a student's own problem. Put one as the last line of a notebook cell.

Each takes the title of one of its examples, or the path of a saved problem. With neither, it goes on from the problem
that was last typed in this folder, or else shows its first example.
"""

from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from mechlib.workbench.bench import Bench

__all__ = ["beam", "frame", "solid_section", "stress", "thin_walled_section"]


def stress(start: str | Path | None = None) -> "Bench":
    """The form for stress and strain at a point, and for rosettes.

    >>> stress("Plane stress and a weld line")
    Plane stress and a weld line
    ...
    sigma_1 = 105 MPa
    ...
    """
    return _bench("stress", start)


def solid_section(start: str | Path | None = None) -> "Bench":
    """The form for a solid cross-section: its properties, normal stress, shear stress and core.

    >>> solid_section("T-section of two boards")
    T-section of two boards
    Section properties
    A = 14400 mm²
    ...
    """
    return _bench("solid_section", start)


def thin_walled_section(start: str | Path | None = None) -> "Bench":
    """The form for a section of thin walls and booms: its properties, direct stress, shear flow and torsion.

    >>> thin_walled_section("Channel, loaded through its web")
    Channel, loaded through its web
    ...
    x_S = −28.24 mm
    ...
    """
    return _bench("thin_walled_section", start)


def beam(start: str | Path | None = None) -> "Bench":
    """The form for a straight beam.

    >>> beam("Simple span with an overhang")
    Simple span with an overhang
    Reactions and extremes
    R_A = 20 kN
    R_B = 40 kN
    ...
    """
    return _bench("beam", start)


def frame(start: str | Path | None = None) -> "Bench":
    """The form for a plane truss or frame.

    >>> frame("Roof truss")
    Roof truss
    ...
    N_BD = 30 kN
    ...
    """
    return _bench("frame", start)


def _bench(key: str, start: str | Path | None) -> "Bench":
    from mechlib.workbench.bench import Bench
    from mechlib.workbench.forms import form_named

    return Bench(form_named(key), start)
