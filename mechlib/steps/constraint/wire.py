"""The steps to an open section's torsion-bending constant, in the symbols of the aircraft chapters."""

import re
from dataclasses import replace
from typing import Any

from mechlib.core.tables import Table
from mechlib.core.units import Units
from mechlib.sections.thin.section import ThinWalled
from mechlib.steps.solution import Line, Step, Steps

_SYMBOLS = (
    (r"\\omega_\{0,([^}]*)\}", r"(2A_{R,0})_{\1}"),
    (r"\\omega_0\^2", "(2A_{R,0})^2"),
    (r"\\omega_0", "2A_{R,0}"),
    (r"\\omega_(\{\\mathrm\{mean\}\}|\\mathrm\{mean\})", r"\\overline{2A_{R,0}}"),
    (r"\\omega_\{([^}]*)\}", r"(2A_R)_{\1}"),
    (r"\\omega", "2A_R"),
    (r"\\Gamma(?!_)", r"\\Gamma_R"),
)


def wire_steps(section: ThinWalled, units: Units | None = None) -> Steps:
    """A section's own working writes omega for 2A_R, and Gamma for Gamma_R."""
    working = section.steps(units, find="Gamma")
    steps = tuple(Step(step.title, tuple(map(_reworded, step.parts))) for step in working)
    return replace(working, title="Torsion-bending constant", steps=steps)


def _reworded(part: Any) -> Any:
    if isinstance(part, Table):
        return replace(part, headings=list(map(_reworded, part.headings)))
    if isinstance(part, Line):
        return replace(part, symbol=_reworded(part.symbol), latex=tuple(map(_reworded, part.latex)))
    for old, new in _SYMBOLS:
        part = re.sub(old, new, part)
    return part
