"""Worked steps for what a section is like before it is loaded."""

from typing import Any

from mechlib.core.errors import ModelError
from mechlib.core.units import Units
from mechlib.sections.thin.section import ThinWalled
from mechlib.steps.solution import Steps
from mechlib.steps.thin.cells import tube_of
from mechlib.steps.thin.pad import SectionPad
from mechlib.steps.thin.properties import section_properties
from mechlib.steps.thin.shear import shear_centre_steps
from mechlib.steps.thin.torsion import stiffness
from mechlib.steps.thin.warping import warping_constant_steps


def section_steps(section: ThinWalled, units: Units | None, *, find: str = "properties", **options: Any) -> Steps:
    """``find`` is "properties", "shear_centre" (which takes ``cuts`` and ``about``), "J" or "Gamma"."""
    if find == "shear_centre":
        return shear_centre_steps(section, units, **options)
    if options or find not in ("properties", "J", section.notation("J"), "Gamma"):
        raise ModelError('find is "properties", "shear_centre", "J" or "Gamma"; only the second takes cuts and about.')
    if find == "Gamma":
        return warping_constant_steps(section, units)
    pad = SectionPad("Section properties", units, section, section._theory)
    section_properties(pad) if find == "properties" else stiffness(pad, tube_of(pad))
    return pad.done()
