from .beams import Beam as Beam
from .matrix import assemble as assemble
