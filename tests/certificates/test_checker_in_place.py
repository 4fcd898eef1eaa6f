"""The checker as it is imported, which is what mutation testing changes."""

import pytest

from hitset.certificates import checker
from hitset.certificates.checker import Proof, Rejected, header

TRIANGLE = b"\xef\xbb\xbfc caf\xe9\nP HS 3 3\n1 2\n\nC more\n1 3\n2 3\n"


@pytest.fixture
def main(tmp_path):
    """Gives the reason for rejecting, or None."""
    proof = "\n".join([*header([[1, 2], [1, 3], [2, 3]]), "efficiency", ""]).encode()

    def main(instance, solution):
        for name, content in ("i", instance), ("s", solution), ("p", proof):
            (tmp_path / name).write_bytes(content)
        try:
            return checker.main(*(str(tmp_path / name) for name in "isp"))
        except Rejected as error:
            return str(error)

    return main


@pytest.mark.parametrize(
    ("instance", "solution", "reason"),
    [
        (TRIANGLE, b"c mine\n2\n1\n3\n", None),
        (TRIANGLE, b"3\n1\n2\n3\n", "certificate line 3: the bound is 2, but 3 is needed"),
        (TRIANGLE, b"1\n1\n", "edge 3 is not hit"),
        (
            TRIANGLE,
            b"2\n1\n2\n2\n",
            "the solution's size is not the number of its distinct vertices",
        ),
        (TRIANGLE + b"1 2\n", b"2\n1\n3\n", "the header gives another number of edges"),
        (TRIANGLE, b"2\n1\n4\n", "the solution has vertex 4, but the header allows 1 to 3"),
        (b"p hs 2 1\n1 3\n", b"1\n1\n", "edge 1 has vertex 3, but the header allows 1 to 2"),
        (b"p hs 2 2\n1\n0\n", b"1\n1\n", "edge 2 has vertex 0, but the header allows 1 to 2"),
        (b"p hs 3\n", b"0\n", "the instance has no 'p hs' header"),
        (b"p ds 3 0\n", b"0\n", "the instance has no 'p hs' header"),
        (b"", b"0\n", "the instance has no 'p hs' header"),
    ],
)
def test_main(main, instance, solution, reason):
    assert main(instance, solution) == reason


def test_weight_on_an_edge_that_is_gone_burdens_no_vertex(verdict):
    assert verdict([[1, 2], [2, 3], [3, 4]], 2, ["drop 2", "packing 1 2 3"]) is None


def test_efficiency_stays_in_integers():
    stars = [[centre] for centre in range(1, 50) for _ in range(centre)]
    assert repr(Proof(stars, 0).bound("efficiency", [])) == "49"
