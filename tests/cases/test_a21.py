from mechlib import ThinWalled
from mechlib.airframe import TaperedBeam
from tests.cases.reference import verify


def test_spar_with_a_shear_only_web():
    spar = TaperedBeam.spar(2000, 400, 200, level="top").distributed(0, 2000, wy=-15)
    answers = {}
    for number, cut in ((1, spar.cut(1000)), (2, spar.cut(0))):
        answers |= {f"P_upper_{number}": cut.boom(1).P / 1e3, f"P_lower_{number}": cut.boom(2).P / 1e3}
        answers |= {f"S_web_{number}": -cut.Sy_w / 1e3, f"q_{number}": cut.q(1, 2)}
    verify("a21-01", **answers)


def test_spar_with_an_effective_web():
    spar = TaperedBeam.spar(2000, 400, 200, level="top", flange_area=500, thickness=2, shear_only=False)
    cut = spar.distributed(0, 2000, wy=-15).cut(1000)
    verify(
        "a21-02",
        Ixx=cut.section.Ixx,
        sigma_upper=cut.sigma(1),
        Pz_upper=cut.boom(1).Pz,
        S_web=-cut.Sy_w,
        q_edge=cut.q(1, 2, at=0),
        q_max=cut.q.peak().value,
    )


def test_tapered_box():
    root, tip = ([(x, y) for x in (0, 250, 500) for y in (half, -half)] for half in (150, 75))
    section = ThinWalled(root, shear_only=True).wall(1, 3, 5, 6, 4, 2, 1)
    section = section.booms({1: 1000, 2: 1000, 3: 500, 4: 500, 5: 500, 6: 500})
    cut = TaperedBeam(section, tip, 3000).force(3000, Fy=40e3, through=(100, 0)).cut(1500)
    flows = {f"q_{i}{j}": cut.q(i, j) for i, j in ((2, 1), (1, 3), (3, 5), (6, 5))}
    verify("a21-03", Ixx=cut.section.Ixx, P_1=cut.boom(1).P / 1e3, P_3=cut.boom(3).P / 1e3, S_panels=cut.Sy_w, **flows)
