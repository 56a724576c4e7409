from .controls import Choice as Choice
from .controls import Slider as Slider
from .controls import Toggle as Toggle
from .figures import LiveFigure as LiveFigure
from .figures import figure as figure
