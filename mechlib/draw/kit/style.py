"""The one palette of the course, chosen to stay distinct under the common kinds of colour blindness."""

from matplotlib.colors import to_rgb

INK = "#1F2328"
MUTED = "#6E7781"
FAINT = "#C3C9D0"
MATERIAL = "#E4E8EC"
TENSION = "#0072B2"
COMPRESSION = "#D55E00"
SHEAR = "#00875F"
LOAD = "#A3195B"
REACTION = "#44566C"
DEFLECTED = "#5B3FB5"
HIGHLIGHT = "#B87800"
SERIES = (TENSION, COMPRESSION, SHEAR, DEFLECTED, HIGHLIGHT, LOAD, MUTED)

TEXT_SIZE = 12.0

Color = str | tuple[float, float, float]


def tint(color: Color, strength: float = 0.25) -> tuple[float, float, float]:
    """The colour thinned with white, for fills.

    >>> tint("black", 0.25)
    (0.75, 0.75, 0.75)
    """
    red, green, blue = (1 - strength * (1 - part) for part in to_rgb(color))
    return red, green, blue


def signed(value: float) -> str:
    """The colour of tension for a positive value, of compression for a negative one.

    >>> signed(-3) == COMPRESSION
    True
    """
    return TENSION if value > 0 else COMPRESSION if value < 0 else MUTED
