"""The one solver behind Beam, Frame and Truss: a mixed force-displacement method on member flexibilities.

The unknowns are the sizes s of the members' and supports' independent force patterns, called modes, and the joints'
displacements u. With B the joint forces of each mode and F the flexibilities,

    equilibrium      B' s = loads on the joints
    compatibility    B u  = F s + deformations under the members' own loads

A rigid part is simply F = 0, and a hinge is one mode fewer. A kind of member is a class like ``straight.Straight``
or ``rod.Rod``; the rest knows nothing of a member's shape, or of what a joint's three freedoms mean.
"""
