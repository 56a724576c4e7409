"""From the stress form's values to calls of PlaneStress, Stress, PlaneStrain and Rosette."""

from mechlib.core.scalars import Scalar, is_symbolic
from mechlib.workbench.forms.common import STRESS, signed
from mechlib.workbench.reading import Entry, Reading
from mechlib.workbench.recipe import Code, Recipe, angle

_FAMILIES = (("plane stress", "round shaft"), ("stress in 3D",), ("strains",), ("gauge",))
_STRAINS = ("eps_x", "eps_y", "gamma_xy")


def recipe(reading: Reading, convention: str) -> Recipe:
    steps = Recipe(reading)
    known = [entry for entry in reading.entries if any(entry.kind in family for family in _FAMILIES)]
    if not known:
        steps.lacks.append("Say what is known: stresses, strains or gauge readings.")
        return steps
    first, roman = known[0], convention == "aircraft" or None
    family = next(it for it in _FAMILIES if first.kind in it)
    for entry in known[1:]:
        if entry.kind not in family or first.kind in ("stress in 3D", "strains"):
            raise entry.fault("", f"This cannot be combined with the {first.kind} above. Keep one of them.")
    for entry in reading.of("inclined plane" if first.kind == "stress in 3D" else "plane in 3D"):
        raise entry.fault("", "Use “plane in 3D” for stress in 3D, and “inclined plane” for the rest.")
    material = _material(steps)
    if first.kind == "stress in 3D":
        _in_space(steps, first, material)
    elif first.kind in ("strains", "gauge"):
        _from_strain(steps, known, material, roman)
    else:
        _in_plane(steps, known, material, roman)
    return steps


def _material(steps: Recipe) -> Code | None:
    E, nu = steps.reading.head["E"], steps.reading.head["nu"]
    if (E is None) != (nu is None):
        steps.lacks.append("Hooke's law needs both E and ν. Give both, or neither.")
    return None if E is None or nu is None else steps.use("Isotropic")(E=E, nu=nu)


def _one_state(steps: Recipe, entry: Entry) -> Code:
    kind = steps.use("PlaneStress")
    if entry.kind == "round shaft":
        steps.notes.append("The shaft lies along x. The point is on its near side, seen from outside.")
        loads = {"axial": entry["N"], "moment": entry["M"], "torque": signed(entry, "T")}
        return kind.call("on_shaft", diameter=entry["diameter"], bore=entry["bore"], **loads)
    given = {"sigma_x": entry["sigma_x"], "sigma_y": entry["sigma_y"], "tau_xy": signed(entry, "tau_xy")}
    return kind(**given) if entry.get("angle") == 0 else kind.call("on_axes", angle(entry["angle"]), **given)


def _in_plane(steps: Recipe, known: list[Entry], material: Code | None, roman: bool | None) -> None:
    state = steps.let("stress", _one_state(steps, known[0]).blaming(known[0]))
    for entry in known[1:]:
        steps.let("stress", state.call("+", _one_state(steps, entry).blaming(entry)))
    planes = steps.reading.of("inclined plane")
    turn = angle(signed(planes[0], "angle")) if planes else None
    steps.table("Stresses", state)
    steps.figure("Mohr's circle", state, angle=turn)
    steps.steps("Stresses", state, angle=turn, roman=roman)
    _on_planes(steps, state, "sigma", "tau", STRESS)
    steps.values(
        "With the zero stress out of the plane counted",
        tau_abs=(state.call("in_3d").get("tau_max"), STRESS),
        sigma_Tresca=(state.get("tresca"), STRESS),
        sigma_Mises=(state.get("von_mises"), STRESS),
    )
    if material:
        steps.table("Strains", steps.let("material", material).call("strain", state))


def _on_planes(steps: Recipe, state: Code, direct: str, shear: str, dimension: str) -> None:
    for entry in steps.reading.of("inclined plane"):
        turning = state.call("rotated", angle(signed(entry, "angle"))).blaming(entry)
        turned = steps.let(f"{state.name}_{entry.number}", turning)
        names = {f"{direct}_n": f"{direct}_x", f"{direct}_t": f"{direct}_y", f"{shear}_nt": f"{shear}_xy"}
        steps.values(
            f"On the plane whose normal is {entry.labels['angle']} {entry['direction']} from x",
            **{name: (turned.get(attribute), dimension) for name, attribute in names.items()},
        )


def _in_space(steps: Recipe, entry: Entry, material: Code | None) -> None:
    state = steps.let("stress", steps.use("Stress")(**entry.values).blaming(entry))
    steps.report("Principal stresses", state)
    for plane in steps.reading.of("plane in 3D"):
        cut = state.call("on_plane", tuple(plane.get(axis) for axis in "xyz")).blaming(plane)
        normal = ", ".join(plane.labels[axis] or "0" for axis in "xyz")
        steps.table(f"On the plane with normal ({normal})", steps.let(f"plane_{plane.number}", cut))
    if material:
        steps.table("Strains", steps.let("material", material).call("strain", state))


def _strain(entry: Entry, key: str) -> Scalar:
    if not is_symbolic(entry.exact[key]) and abs(entry.get(key)) > 0.2:
        raise entry.fault(key, "That strain is over 20%. For microstrain, write 400 µε, 400 ue or 400e-6.")
    return entry[key]


def _from_strain(steps: Recipe, known: list[Entry], material: Code | None, roman: bool | None) -> None:
    if known[0].kind == "strains":
        source = strain = steps.let("strain", steps.use("PlaneStrain")(**{k: _strain(known[0], k) for k in _STRAINS}))
    else:
        readings, angles = [_strain(it, "reading") for it in known], [angle(signed(it, "angle")) for it in known]
        if len(known) < 3:
            steps.lacks.append(f"A rosette needs three gauges, and this has {len(known)} so far.")
            return
        source = steps.let("rosette", steps.use("Rosette")(readings, angles=angles))
        strain = steps.let("strain", source.get("strain"))
    material = material and steps.let("material", material)
    steps.report("Strains", source, material=material, roman=roman)
    _on_planes(steps, strain, "eps", "gamma", "")
    if material:
        stress = steps.let("stress", material.call("stress", strain))
        steps.table("Stresses, on a free surface", stress)
        steps.figure("Mohr's circle of stress", stress)
        _on_planes(steps, stress, "sigma", "tau", STRESS)
    else:
        steps.notes.append("Give E and ν to get the stresses too.")
