import math
import tomllib
from pathlib import Path

import pint
import pytest
import sympy as sp

from mechlib import ModelError, check

LISTED = tomllib.loads((Path(__file__).parent / "typed_answers.toml").read_text(encoding="utf-8"))["answers"]
TIP = "3*W*L**3/(16*E*I)"

# For each expected answer, spellings of it, divided by " | ".
RIGHT = {
    "100.208 MPa": "100 MPa | 100.2mpa | 100.2 MPA | 100.2 N/mm^2 | 100.2 N mm-2 | 100.2 Nmm^-2 | "
    "100.2 N·mm⁻² | 100.2 n/mm2 | 100.2 MN/m2 | 10.02 kN/cm² | 1002 bar | 1.002e8 Pa | 1.002E+08 Pa | "
    "1.002 x 10^8 Pa | 1.002x10^8Pa | 1.002*10**8 N/m**2 | 1.002·10⁸ Pa | 1.002 10^8 Pa | 1.002 e8 Pa | "
    "14534 psi | 14 534 lb/in2 | 14534 lbf/sq in | 14.53 kips/in^2 | 100.2 megapascals | "
    "100.2 newtons per square millimetre | σ₁ = 100.2 MPa | σ1≈100.2 MPa | sigma: 100.2 MPa | "
    "s = 40 + 60.2 = 100.2 MPa | =100.2 MPa | ~100 MPa | about 100 MPa. | +100.2 MPa | 100.2 [MPa] | "
    "100.2 (N/mm2) | 100.2\u00a0MPa | \u200b100.2 MPa | １００.２ ＭＰａ | 100.2 MPa (tension) | 100.2 MPa (T) | "
    "(40+60.2) MPa | 100.2*MPa | $100.2\\,\\mathrm{MPa}$ | 100. MPa | 100.2 N/(mm mm) | 100.2 N/mm/mm | "
    "100,21 MPa",
    "-20.208 MPa": "-20.2MPa | – 20.2 MPa | 20.2 MPa compression | 20.2 MPa (C) | -20.2 MPa (compressive) | "
    "(-20.2) MPa",
    "12000 N*m": "12 kN m | 12 kN-m | 12 kN.m | 12 KNM | 12 knm | 12 kn m | 12000 Nm | 12000 nm | 12 mkN | "
    "12e6 Nmm | 12 000 000 N mm | 12.000.000 Nmm | 12,000.0 Nm | 12.000,0 Nm | 12'000 Nm | 1,20,00,000 Nmm | "
    "8851 ft-lb | 8851 lbft | 106.2 in-kips | 8851 foot pounds | 12 kilonewton metres | 12 kJ | 1224 kgf m | "
    "12 kN×m | 8851 ft.lbs.",
    "1 kN": "1 kn | 1KN | 1000 n | 224.8 lb | 224.8 lbs | 0.2248 kip | 0,001 MN | .001 MN | 1 kilo newton | 102 kgf",
    "1500 mm": "1.5 M | 150 CM | 1 1/2 m | 1½ m | 3/2 m | 1.5 meters | 4'11\" | 4 ft 11 in | 4′-11″ | "
    "59 inches | 4.92' | 59\"",
    "9.163e-6 m**4": "9.163×10⁶ mm⁴ | 9.163e6 mm4 | 9.163 mm^4 x 10^6 | 22.01 in^4 | 9.163*10^(-6) m^4 | "
    "0.000 009 163 m4",
    "24.183 deg": "24.2° | 24.2º | 24.2 degrees | 24° 11′ 0″ | 24 deg 11 min | 0.422 radians | 422 mrad | "
    "0.1344π rad | 0.1344 pi | atan(9/8)/2 rad | 24,2 Deg | 24.2^\\circ",
    "-0.5 deg": "-0°30' | -30'",
    "0.00025": "250e-6 | 250 microstrain | 250 με | 250 ue | 250µ | 0.025% | 0.025 per cent | 0.25 ‰ | "
    "0.25 mm/m | 1/4000 | 250 μm/m | 2.5×10^-4 | 250 micro-strain",
    "0.7071": "1/√2 | √2/2 | sqrt(2)/2 | 2^-0.5 | cos(pi/4) | ½√2 | 0,707 | sqrt 0.5",
    "2.79 Hz": "2.79 hz | 17.53 rad/s | 2.79 1/s | 2.79/s | 2.79 s^-1 | 167.4 rpm | 2.79 cycles/s | "
    "2.79 cycles per second",
    "17.53 rad/s": "2.79 Hz | 17.53 /s | 2.79 cycles/s | 1004 deg/s",
    "0.002 1/mm": "2 1/m | 2/m | 2 m^-1 | 2 per metre | 0.002 mm⁻¹ | 2 (1/m) | 2 rad/m",
    "5e-6 1/(N*mm)": "5e-3 1/(N m) | 5e-6 /Nmm | 5 /kNm | 5e-6 (N mm)^-1",
    "36 MPa*m^0.5": "36 MPa√m | 36 MPa m^1/2 | 36 MN/m^(3/2) | 1138 N/mm^1.5 | 32.76 ksi sqrt(in) | 36 MN m^-3/2",
    "5031 cycles": "5031 | 5030 cycles | 5.03e3 Cycles",
    "29 planks": "29 | 29 planks",
    "2.96": "2.96 g | n = 2.96",
    "29.03 m/s^2": "2.96 g | 29 ms^-2 | 95.2 ft/s2",
    "20 kg": "44.1 lb | 0.02 t | 20000 g | 0.02 tonnes",
    "100 m/s": "360 km/h | 194.4 knots | 194.4 kt | 194.4 kn | 223.7 mph",
    "40 K": "40 °C | 40℃ | 40 deg C | 40 degC | 72 °F | 40 degrees Celsius | 40 kelvin",
    "12e-6 1/K": "12e-6 /°C | 6.667e-6 per deg F",
    "0 N": "0 | -0.0 | 0 kip",
    "12*kN": "12 kN",
    TIP: "3WL^3/16EI | 3WL³/16EI | (3/16)WL^3/(EI) | 3/16 WL^3/EI | 3/16*W*L**3/E/I | "
    "3 x W x L^3/(16 x E x I) | 3·W·L³÷[16·E·I] | δ = 3WL^3/(16IE) | \\frac{3WL^{3}}{16EI} | "
    "0,1875WL^3/(EI) | 3WLLL/(16EI) | 3WL^3(16EI)^-1 | WL^3/(5.333EI)",
    "3WL^3/(16EI)": f"{TIP} | 3 W L^3/(16 EI)",
    "w*l**4/(8*Em*Ixx)": "wl^4/(8 E_m I_xx) | wℓ⁴/8EmIxx | w l^4/(8 E_{m} I_{xx})",
    "F*a**2/EI": "Fa^2/EI | F a²/(E I) | F*a*a/E/I",
    "T*L/GJ + F*L/(G*A)": "TL/(G J) + FL/GA",
    "N*S/(E*I)": "NS/EI",
    "9*E0*a**4/4": "9E0a^4/4 | 2.25 E0 a⁴ | 9E_0 a^4/4",
    "w*tan(l/4)**2/P": "\\frac{w \\tan^{2}{\\left(\\frac{l}{4} \\right)}}{P}",
    "2*tf*h": "2 t_f h",
    "12 kip*ft": "12 k-ft | 16.27 k N m",
    "1.002e8 Pa": "1,002E+08 Pa | 100.2 M Pa | 100.2 N / mm 2",
    "24.2 degree": "24°12",
    "sqrt(3)*R/2": "R cos 30° | R sin(60°)",
    "3*N": "3N | N+2N",
    "2*m*g": "2mg | 2 g m",
    "E/(2*(1 + nu))": "E/(2(1+ν)) | 0.5E/(1+v) | E/(2+2nu) | E/[2(1+\\nu)]",
    "P*r*(2 - cos(theta) - 2*theta*sin(theta))/(4*pi)": "Pr(2 - cosθ - 2θsinθ)/4π | P r (2 − cos θ − 2 θ sin θ)/(4 pi)",
    "sigma_x*cos(theta)**2 + tau_xy*sin(2*theta)": "σx cos²θ + τxy sin2θ | σ_x cos^2(θ) + 2τ_{xy} sinθ cosθ",
    "-sqrt(3)*F*a**2*b/(27*EI)": "-√3 F a²b/27EI | -Fa^2b/(9√3EI) | -0.0642Fa^2 b/EI",
    "t1*exp(-lam*x)": "t_1 e^(-λx) | t₁/exp(lambda x)",
    "a/3 - b/2": "0.333a - 0.5b | (2a-3b)/6",
    "sqrt(a**2 - b**2)": "√((a-b)(a+b)) | (a²-b²)^0.5 | (a^2-b^2)^(1/2)",
    "sqrt(a - 20*t)": "(a - 20t)^.5",
}

WRONG = [
    ("-12 kNm", "12 kN*m", "sign", "sign"),
    ("20.2 MPa compression", "20.2 MPa", "sign", "sign"),
    ("1002 MPa", "100.2 MPa", "power of ten", "10 times too large"),
    ("100.2 mPa", "100.2 MPa", "power of ten", "10⁹ times too small"),
    ("-12 Nm", "12 kN*m", "power of ten", "sign is wrong too"),
    ("0.025", "0.00025", "power of ten", "100 times"),
    ("24.18 rad", "24.18 deg", "degrees", "radians"),
    ("573 mm", "10 mm", "degrees", "57.3"),
    ("50 MPa", "100 MPa", "factor", "small by a factor of 2"),
    ("17.53 Hz", "2.79 Hz", "factor", "2π"),
    ("20 N", "196.2 N", "factor", "weight"),
    ("106.2 kip-ft", "12 kN*m", "factor", "inches"),
    ("103 MPa", "100.2 MPa", "rounding", "rounding"),
    ("0.01", "0.013", "rounding", "rounded too far"),
    ("12 kN/m", "12 kN*m", "dimension", "force per length"),
    ("100 KN", "100 MPa", "dimension", "force"),
    ("916 cm3", "916 cm^4", "dimension", "second moment"),
    ("3 mm", "3", "dimension", "pure number"),
    ("50 flights", "50 cycles", "dimension", "cycles"),
    ("1e-12 N", "0 N", "", "no slip"),
    ("100 kN", "57 kN", "", "no slip"),
    ("0", "5 kN", "", "0 kN"),
    ("-3WL^3/16EI", TIP, "sign", "sign"),
    ("3WL^3/8EI", TIP, "factor", "factor of 2"),
    ("WL^3/3EI", TIP, "factor", "number in front"),
    ("3WL^3/(16E)", TIP, "dimension", "power of I"),
    ("3*W*L^3/16*E*I", TIP, "brackets", "brackets"),
    ("abs(a-b)", "a - b", "", "no slip"),
    ("a + b", "a + 1.1*b", "", "no slip"),
    ("E/2", "E/(2*(1 + nu))", "", "no slip"),
]

UNREADABLE = {
    "1 kN": [
        ("12,500 N", "comma"),
        ("1,2,3 N", "commas"),
        ("1·5 kN", "raised dot"),
        ("1.5x10-3 kN", "lost its ^"),
        ("1 2 kN", "missing before"),
        ("±1 kN", "more than one"),
        ("1 or 2 kN", "more than one"),
        ("a = 2 kN, b = 1 kN", "more than one"),
        ("1 kN + 0 kN", "one number"),
        ("1 kN down", "sign"),
        ("-1 kN tension", "tension"),
        ("1 mn", "Capitals"),
        ("0.1 tons", "metric"),
        ("1 kNn", "kNn"),
        ("kN", "number"),
        ("1 k", "Capitals"),
        ("1/2/2031", "date"),
        ("inf kN", "number"),
        ("1e999 kN", "too large"),
        ("1/0 kN", "zero"),
        ("sqrt(-1) kN", "negative"),
        ("1 kN^99", "unit"),
        ("(1 kN", "bracket"),
        ("1" * 301, "300"),
        ("(" * 30 + "1" + ")" * 30, "20 levels"),
        ("2^101", "100"),
        ("__import__('os')", "number"),
    ],
    "24 deg": [("24", "deg or rad")],
    "5 %": [("5", "ratio")],
    "1.5 in": [("1-1/2 in", "mixed")],
    "a*b/(2*c)": [
        ("ab/2 c", "brackets"),
        ("1/2ab/c", "brackets"),
        ("a/2(b/c)", "brackets"),
        ("aB/2c", "Did you mean b"),
        ("a2", "use ^"),
        ("AB/2c", "Did you mean a"),
        ("a_b", "not a symbol"),
        ("sin a b", "brackets"),
        ("sin^-1(a)", "inverse"),
        ("a +", "stops"),
        ("a/(b-b)", "zero"),
        ("a.__class__", "no place"),
    ],
    "ab*c + a*bc": [("abc", "more than one way")],
    "2*e - 3": [("2e-3", "power of ten")],
}


@pytest.mark.parametrize("entry", LISTED, ids=lambda entry: entry[0])
def test_listed_answers(entry):
    typed, expected, status, *words = entry
    verdict = check(typed, expected)
    assert verdict.status == status
    assert all(word in verdict.message for word in words)


@pytest.mark.parametrize("expected", RIGHT)
def test_usual_spellings_are_right_and_their_readings_read_back(expected):
    verdicts = {typed: check(typed, expected) for typed in RIGHT[expected].split(" | ")}
    assert {typed: verdict for typed, verdict in verdicts.items() if not verdict} == {}
    assert [verdict.reading for verdict in verdicts.values() if not check(verdict.reading, expected)] == []


@pytest.mark.parametrize(("typed", "expected", "cause", "words"), WRONG)
def test_wrong_answers_are_explained(typed, expected, cause, words):
    verdict = check(typed, expected)
    assert (verdict.status, verdict.cause) == ("wrong", cause)
    assert words in verdict.message


@pytest.mark.parametrize("expected", UNREADABLE)
def test_nothing_is_guessed(expected):
    verdicts = [(typed, words, check(typed, expected)) for typed, words in UNREADABLE[expected]]
    assert [it for it in verdicts if it[2].status != "unreadable" or it[1] not in it[2].message] == []


def test_tolerance_is_relative_at_any_size():
    for size in (1e-15, 1.0, 1e15):
        assert [bool(check(size * factor, size)) for factor in (0.989, 0.99, 1.01, 1.011)] == [False, True, True, False]
    assert check("104 MPa", "100 MPa", rtol=0.05)
    assert not check("100.2 MPa", "100 MPa", rtol=0.001)


def test_zero_is_judged_against_the_scale():
    assert check("50 N", "0 kN", scale="10 kN")
    assert not check("200 N", "0 kN", scale=10)
    assert not check("1.05 kN", "1 kN", scale="100 kN")


def test_numbers_quantities_and_expressions_stand_for_their_text():
    units = pint.get_application_registry()
    E, I, N, S, n = *sp.symbols("E I N S"), sp.Symbol("n", integer=True)
    assert check(0.1002 * units.GPa, 100.2 * units("N/mm**2"))
    assert check(224.8 * units.lbf, "1 kN")
    assert check(math.pi, sp.pi)
    assert check("NS/EI", N * S / (E * I))
    assert check(N * S / (E * I), "N*S/(E*I)")
    assert check("(-1)^n S", sp.cos(n * sp.pi) * S)
    assert check("cos(n pi) S", sp.cos(n * sp.pi) * S)
    assert {check(answer, 1).status for answer in (None, math.nan, [1, 2], True, 10**5000, object())} == {"unreadable"}


@pytest.mark.parametrize(
    ("expected", "options"),
    [("", {}), ("1,234 kN", {}), (math.nan, {}), ("sqrt(-a)", {}), (1, {"rtol": -1}), ("0 N", {"scale": "1 m"})],
)
def test_a_bad_expected_value_is_the_authors_error(expected, options):
    with pytest.raises(ModelError):
        check("1", expected, **options)


def test_typed_markup_stays_text():
    shown = check("[x](y) $a$ `b`", "1 kN")._repr_markdown_()
    assert "x" in shown and not set("[$`") & set(shown)
