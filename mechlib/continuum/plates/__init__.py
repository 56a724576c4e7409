"""Small deflections of thin plates.

Signs are Megson's throughout. x and y lie in the mid-plane; z, the deflection and the loads are positive downwards.
Positive Mx and My sag, and Mx is the moment that causes sigma_x. Mxy = D (1 - nu) w_xy. All moments and in-plane
forces are per unit length, and Nx and Ny are positive in compression.
"""
