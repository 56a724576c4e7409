"""Plastic collapse of beams and plane frames: the true mechanism, or a trial one by virtual work."""
