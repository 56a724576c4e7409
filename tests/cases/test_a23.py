from mechlib import ThinWalled, deg
from mechlib.airframe import CutOutBox, TaperedBeam
from mechlib.sections import Multicell
from tests.cases.reference import verify


def test_unsymmetrical_bending():
    points = [(0, 240), (400, 220), (800, 200), (1200, 180), (1200, 0), (800, 0), (400, 0), (0, 0)]
    section = ThinWalled(points, shear_only=True).wall(*range(1, 9), 1)
    section = section.booms({node: 1000 if node in (1, 4, 5, 8) else 600 for node in range(1, 9)})
    sigma = section.stress(Mx=-120e6, My=-30e6).sigma
    stresses = {f"sigma_{node}": sigma(node) for node in range(1, 9)}
    verify("a23-01", Ixx=section.Ixx, Iyy=section.Iyy, Ixy=section.Ixy, **stresses)


def test_allowable_torque():
    tube = ThinWalled([(-500, 350), (0, 600), (920, 400), (920, 250), (0, 0), (-500, 100)], thickness=0.92, G=26600)
    tube = tube.wall(1, 2, thickness=1.63).wall(2, 5, thickness=2.54).wall(2, 3).wall(4, 5, 6)
    tube = tube.curve(1, 6, length=300, area=7750, thickness=2.03).curve(4, 3, length=250, area=6450, thickness=0.56)
    T = 140 / tube.twist(1).tau_max
    result = tube.twist(T)
    flows = {f"q_{cell}": flow for cell, flow in result.cell_flows.items()}
    verify("a23-02", T_max=T / 1e6, twist=result.twist_rate * 2500 / deg, GJ=tube.GJ, **flows)


def test_cells_not_in_a_row():
    tube = Multicell([108400, 202500, 528000]).wall("I", length=1084, thickness=1.22)
    tube = tube.wall("III", length=2160, thickness=1.625)
    for name, cells, length in (("14", ("III", "I"), 127), ("23", ("III", "I"), 127), ("34U", ("II", "I"), 797)):
        tube = tube.wall(*cells, length=length, thickness=0.915, name=name)
    result = tube.wall("II", "III", length=797, thickness=0.915, name="34L").twist(56.5e6)
    flows = {f"q_{cell}": flow for cell, flow in result.cell_flows.items()}
    verify("a23-04", **flows, **{f"q_{name}": result.q(name) for name in ("14", "34U", "34L")})


def test_shear_centre_with_mixed_moduli():
    top = [(712, 153), (356, 153), (0, 153), (-380, 153)]
    wing = ThinWalled(top + [(x, -y) for x, y in top[::-1]], thickness=0.915, G=24200, shear_only=True)
    wing = wing.wall(1, 2, 3).wall(6, 7, 8).wall(3, 4, G=20700).wall(5, 6, G=20700)
    stiff = {"thickness": 1.22, "G": 24800}
    wing = wing.wall(3, 6, **stiff).wall(8, 1, **stiff).curve(4, 5, length=610, area=51500, **stiff)
    wing = wing.booms({node: 1290 if node in (1, 3, 6, 8) else 645 for node in range(1, 9)})
    q = wing.shear(Sy=66750).q
    flows = {f"q_{wall}": q(*divmod(wall, 10)) for wall in (12, 32, 43, 54, 65, 76, 78, 81, 63)}
    verify("a23-06", x_S=wing.shear_centre.x, **flows)


def test_tapered_three_cell_wing():
    near, far = [(590, 105), (0, 160), (-790, 160)], [(470, 60), (0, 100), (-610, 100)]
    near, far = (top + [(x, -y) for x, y in top[::-1]] for top in (near, far))
    wing = ThinWalled(near, thickness=1, shear_only=True).booms({1: 600, 2: 800, 3: 800, 4: 800, 5: 800, 6: 600})
    wing = wing.curve(3, 4, length=1200, area=100e3, thickness=0.6, name="nose").wall(4, 3, thickness=2, name="web")
    wing = wing.wall(5, 2, thickness=2).wall(6, 1, thickness=1.5)
    middle, rear = (260e3 - 790 * 320) / 2, (180e3 - 590 * (320 + 210) / 2) / 2
    wing = wing.curve(2, 3, length=800, area=middle).curve(4, 5, length=800, area=middle)
    wing = wing.curve(1, 2, length=600, area=rear).curve(5, 6, length=600, area=rear)
    cut = TaperedBeam(far, wing, 1000).cut(1000, Mx=1.8e6, Sy=12e3, through=(0, 0))
    flows = {f"q_{wall}": cut.q(*divmod(wall, 10)) for wall in (12, 56, 23, 45, 52, 61)}
    loads = {f"P_{node}": cut.boom(node).P for node in (1, 2, 3)}
    verify("a23-08", Sy_walls=cut.Sy_w, q_34_nose=cut.q("nose"), q_43_web=cut.q("web"), **loads, **flows)


def test_cut_out_bay():
    result = CutOutBox(400, 200, [500, 500]).cut_out(1).force(1000, Fy=-2000).torque(1000, 1e6).solve()
    answers = {"q_cover_bay2": result.bay(2).q_cover, "q_rib": result.rib(1).q}
    for side in ("right", "left"):
        answers |= {f"q_{side}_bay{bay}": getattr(result.bay(bay), f"q_{side}") for bay in (1, 2)}
        answers |= {
            f"P_{side}_{name}": getattr(result.rib(rib), f"P_{side}") for rib, name in enumerate(("root", "rib"))
        }
    verify("a23-09", **answers)
