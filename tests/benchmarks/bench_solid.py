"""An I-section built and stressed from scratch, as under a slider, against sectionproperties' coarsest mesh."""

from mechlib import Section
from tests.benchmarks.measure import Measure, best_times


def exact():
    section = Section.i_section(200, 400, 16, 10, root_radius=20)
    return section.Ixx, section.stress(N=1e5, Mx=2e8, My=1e7).max.value


def meshed():
    from sectionproperties.analysis import Section as Meshed
    from sectionproperties.pre.library import i_section

    geometry = i_section(d=400, b=200, t_f=16, t_w=10, r=20, n_r=8)
    geometry.create_mesh(0, coarse=True)
    section = Meshed(geometry)
    section.calculate_geometric_properties()
    return section.get_ic()[0], section.calculate_stress(n=1e5, mxx=2e8, myy=-1e7).get_stress()[0]["sig_zz"].max()


def run() -> list[Measure]:
    assert all(abs(ours / theirs - 1) < 2e-3 for ours, theirs in zip(exact(), meshed(), strict=True))
    ours, theirs = best_times(exact, meshed, rounds=5, repeats=5)
    detail = f"{ours * 1e3:.2f} ms against {theirs * 1e3:.0f} ms"
    return [Measure("solid section, speed over sectionproperties", theirs / ours, detail, at_least=10)]
