"""Trusses that are described by the strain in their bars, and not by EA."""

from mechlib.core.errors import ModelError
from mechlib.core.scalars import Scalar, positive, sign
from mechlib.structures.parts import Member, is_rigid
from mechlib.structures.truss import Truss


def sized_for_strain(truss: Truss, strain: Scalar, *, compression: Scalar | None = None) -> Truss:
    """The truss with each loaded bar's EA chosen so that its strain has this size, and the sign of its force.

    ``compression`` is another size for the struts. For a given stress, pass stress/E. Rigid parts stay rigid.

    >>> truss = Truss(EA=1).joints(A=(0, 0), B=(8, 0), C=(4, 3)).bars("AB", "AC", "BC").pin("A").roller("B")
    >>> result = sized_for_strain(truss.force("C", Fy=-12), 0.001).solve()
    >>> round(result.elongation("AB"), 9), round(result.elongation("AC"), 9)
    (0.008, -0.005)
    """
    if not isinstance(truss, Truss):
        raise ModelError(
            f"sized_for_strain takes a Truss, before it is solved, but it was given a {type(truss).__name__}."
        )
    sizes = {
        1: positive(strain, "strain"),
        -1: -positive(strain if compression is None else compression, "compression"),
    }
    result = truss.solve()
    if result.redundancy:
        raise ModelError(
            "The truss is statically indeterminate, so its bars cannot all be given a chosen strain. Give each its EA."
        )

    def sized(part: object) -> object:
        if not isinstance(part, Member) or is_rigid(part.EA):
            return part
        force = result.force(part.name)
        if (sense := sign(force)) is None:
            raise ModelError(f"Bar {part.name} carries {force}, which may be tension or compression. Give numbers.")
        return part._replace(EA=force / sizes[sense]) if sense else part

    return Truss(truss.EA)._with(*map(sized, truss._log[: truss._count]))
