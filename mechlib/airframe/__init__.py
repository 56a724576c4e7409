"""Aircraft loads, joints, fatigue, panels and aeroelasticity."""
