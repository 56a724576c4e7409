import sympy as sp

from mechlib import deg
from mechlib.airframe import StiffenedPanel, TensionField
from mechlib.continuum import Plate
from tests.cases.reference import verify


def test_bowed_plate():
    a, D, Nx, delta, nu = sp.symbols("a D Nx delta nu", positive=True)
    plate = Plate(a, a, D=D, nu=nu)
    verify("a09-01", w_added=plate.bowed(delta).compressed(Nx=Nx).solve(terms=1).w_centre, N_cr=plate.buckling().N_cr)


def test_clamped_long_edges_by_energy():
    x, y = sp.symbols("x y")
    plate = Plate(2, 1, E=1 - 0.3**2, thickness=1, nu=0.3).edges(y0="clamped", y1="clamped")
    result = plate.buckling(*(sp.sin(m * sp.pi * x / 2) * sp.sin(sp.pi * y) ** 2 for m in range(1, 6)))
    verify("a09-02", m=result.m, N_cr_coeff=result.N_cr / plate.D, k=result.k, sigma_coeff=result.sigma_cr)


def test_blade_stiffened_panel():
    panel = StiffenedPanel(thickness=3, pitch=120, length=500, E=70e3).blade(30, 3.5, base=0)
    verify(
        "a09-04",
        t_equivalent=panel.t_bar,
        y_bar=panel.y_C,
        I_strip=panel.I,
        **{f"sigma_{mode}": stress for mode, stress in panel.stresses.items()},
        **{f"N_{mode}": load for mode, load in panel.loads.items()},
        N_skin_reaches_300=panel.load_at(300),
    )


def test_incomplete_diagonal_tension():
    beam = TensionField(depth=750, pitch=250, thickness=1.2, stiffener_area=100, E=70e3).clamped(clear_depth=725)
    result = beam.solve(shear=100e3, k=0.41, alpha=40 * deg)
    verify(
        "a09-06",
        t_strength=beam.thickness_for(100e3, tau=165),
        t_buckling=beam.thickness_for(100e3, ratio=15),
        tau_cr=beam.tau_cr,
        loading_ratio=result.tau / beam.tau_cr,
        stiffener_load=result.P_stiffener,
        M_flange=result.M_flange,
    )
