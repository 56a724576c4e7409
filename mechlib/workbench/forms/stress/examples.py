"""The states of stress and strain that a student can start from."""

from mechlib.workbench.problem import preset, row

EXAMPLES = (
    preset(
        "Plane stress and a weld line",
        "N, mm",
        row("plane stress", sigma_x="90 MPa", sigma_y="-30 MPa", tau_xy="45 MPa"),
        row("inclined plane", angle="35°"),
    ),
    preset(
        "A 45° rosette on steel",
        "N, mm",
        row("gauge", angle="0", reading="520 µε"),
        row("gauge", angle="45", reading="360 µε"),
        row("gauge", angle="90", reading="-140 µε"),
        E="200 GPa",
        nu="0.3",
    ),
    preset(
        "A delta rosette in US units",
        "kip, in",
        row("gauge", angle="0", reading="300e-6"),
        row("gauge", angle="60", reading="-120e-6"),
        row("gauge", angle="120", reading="650e-6"),
        E="10400 ksi",
        nu="0.33",
    ),
    preset("A shaft, bent and twisted", "N, mm", row("round shaft", diameter="50 mm", M="900 N m", T="1.4 kN m")),
    preset(
        "Stress in three dimensions",
        "N, mm",
        row("stress in 3D", sigma_x="70", sigma_y="-20", sigma_z="30", tau_xy="40", tau_yz="15"),
        row("plane in 3D", x="1", y="1", z="1"),
    ),
    preset("Tension and shear in symbols", "N, mm", row("plane stress", sigma_x="sigma", tau_xy="tau")),
)
