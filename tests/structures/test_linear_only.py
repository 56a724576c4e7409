import pytest

from mechlib import ModelError, Truss
from mechlib.structures import assemble, buckling, vibration


@pytest.mark.parametrize("method", [assemble, buckling, lambda model: vibration(model, masses={"C": 1})])
def test_linear_methods_refuse_a_bar_with_play(method):
    truss = Truss(EA=1).joints(A=(0, 0), B=(2, 0), C=(1, 1)).bars("AC", "BC").pin("A").pin("B").force("C", Fy=-1)
    with pytest.raises(ModelError, match="needs a linear structure"):
        method(truss.play("AC", compression=0.1))
