import sympy as sp

from mechlib import Beam, Grillage, Section, ThinWalled
from mechlib.structures import vibration
from tests.cases.reference import verify

L, EI, m, z = sp.symbols("l EI m z", positive=True)


def test_hinged_beam_with_two_masses():
    result = vibration(Beam(3 * L, EI).clamp(0).hinge(L).pin(2 * L), {L: 2 * m, 3 * L: m})
    delta, (first, second) = result.flexibility * EI / L**3, result.omega_squared
    verify(
        "a10-01",
        delta_DD_coeff=delta[1, 1],
        delta_BB_coeff=delta[0, 0],
        delta_DB_coeff=delta[1, 0],
        omega1_sq_coeff=first * m * L**3 / EI,
        omega2_sq_coeff=second * m * L**3 / EI,
        mode1_ratio=result.amplitudes[0][1],
        mode2_ratio=result.amplitudes[1][1],
    )


def test_cranked_tube():
    tube = Section.tube(diameter=26.25, thickness=1.25)
    crank = Grillage(EI=70e3 * tube.Ixx, GJ=28e3 * 2 * tube.Ixx).joints(A=(0, 0), B=(500, 0), C=(500, 250))
    result = vibration(crank.members("AB", "BC").clamp("A"), {"C": 0.02}, inertias={"C": (0.02 * 62.5**2, 0)})
    delta, (first, second) = result.flexibility, result.amplitudes
    verify(
        "a10-03",
        delta_11=delta[0, 0],
        delta_12=delta[0, 1],
        delta_22=delta[1, 1],
        f_1=result.frequencies[0],
        f_2=result.frequencies[1],
        mode1_ratio=first[0] / first[1],
        mode2_ratio=second[0] / second[1],
    )


def test_box_with_shear():
    width = (600**2 - 50**2) ** 0.5
    corners = [(width, 100), (0, 150), (0, -150), (width, -100)]
    box = ThinWalled.path(corners, [1.25, 1, 1.25, 1], closed=True, E=70e3, G=26.5e3, shear_only=True)
    box = box.booms(dict.fromkeys((1, 2, 3, 4), 970))
    beam = Beam(1525, box.EIxx, GA=1 / box.shear_flexibility.yy).clamp(0)
    shares, result = beam.force(1525, 1).solve().shares(1525), vibration(beam, {1525: 4450 / 9810})
    verify(
        "a10-05",
        I_xx=box.Ixx,
        delta_bending=shares.bending,
        delta_shear=shares.shear,
        delta_total=result.flexibility[0, 0],
        f=result.frequency,
    )


def test_stepped_beam_by_rayleigh():
    beam = Beam(L, 4 * EI).clamp(0).clamp(L).stiffness(L / 4, 3 * L / 4, EI)
    masses = {L / 4: m * L / 2, L / 2: m * L / 4, 3 * L / 4: m * L / 2}
    spread = [(0, L, m), (0, L / 4, m), (3 * L / 4, L, m)]
    estimate = vibration(beam, masses, mass_per_length=spread, trial=sp.cos(2 * sp.pi * z / L) - 1)
    unit = EI / (m * L**4)
    verify(
        "a10-06",
        omega_sq_coeff=estimate.omega_squared[0] / unit,
        f_coeff=estimate.frequency / sp.sqrt(unit),
        omega_sq_exact_coeff=vibration(beam, masses, mass_per_length=spread).omega_squared[0] / unit,
    )
