"""Materials under one direct stress: stress-strain curves, tests on specimens, necking, creep and relaxation."""

from mechlib.continuum.materials.catalogue import typical
from mechlib.continuum.materials.creep import Creep
from mechlib.continuum.materials.curve import StressStrain
from mechlib.continuum.materials.fitting import fit_line
from mechlib.continuum.materials.necking import Hardening, true_strain, true_stress
from mechlib.continuum.materials.specimen import Specimen

__all__ = ["Creep", "Hardening", "Specimen", "StressStrain", "fit_line", "true_strain", "true_stress", "typical"]
