"""Plastic collapse of beams and plane frames: the true mechanism, or a trial one by virtual work."""

from mechlib.structures.plastic.mechanism import PlasticMechanism
from mechlib.structures.plastic.search import collapse
from mechlib.structures.plastic.trial import trial_mechanism

__all__ = ["PlasticMechanism", "collapse", "trial_mechanism"]
