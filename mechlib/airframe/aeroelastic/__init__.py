"""Static aeroelasticity by strip theory: twist, divergence, aileron effectiveness and reversal."""
