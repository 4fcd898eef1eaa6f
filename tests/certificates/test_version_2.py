"""The steps of version 2 prove what they should, and a forgery against each of them fails."""

import pytest

import hitset
from hitset import definitions as d
from hitset.certificates import verify
from hitset.certificates.checker import Proof, Rejected, header, longest_line

TRIANGLE = [[1, 2], [1, 3], [2, 3]]
PATH = [[1, 2], [2, 3], [3, 4]]
CLIQUE = [[1, 2], [1, 3], [2, 3], [1, 4], [2, 4], [3, 4]]
TWO_TRIANGLES = [*TRIANGLE, [4, 5], [4, 6], [5, 6]]
#: The first three edges need two vertices.
LEMMA = "lemma 9 2 1 2 3; efficiency"


@pytest.mark.parametrize(
    ("edges", "proved", "steps"),
    [
        (TRIANGLE, 2, f"{LEMMA}; weights 1 9 1"),
        (TRIANGLE, 0, f"{LEMMA}; packing"),
        (TRIANGLE, 1, "lemma 9 1 1 2 3; efficiency; weights 1 9 1"),
        (TRIANGLE, 1, f"{LEMMA}; weights 1 9 2"),
        (TRIANGLE, 2, f"{LEMMA}; pick 1; weights 1 9 1; again"),
        (TRIANGLE, 2, f"{LEMMA}; discard 1; weights 1 9 2; weights 1 9 1"),
        (TRIANGLE, 0, "lemma 9 0; packing; weights 1 9 5"),
        (CLIQUE, 3, "lemma 9 3 1 2 3 4 5 6; pick 4; efficiency; packing 4 5 6; weights 1 9 1"),
        (TWO_TRIANGLES, 4, f"{LEMMA}; lemma 8 2 4 5 6; efficiency; weights 1 8 1 9 1"),
        (TWO_TRIANGLES, 4, f"{LEMMA}; part 1 2 3; weights 1 9 1; efficiency"),
        ([*TRIANGLE, [1, 2, 3]], 2, f"{LEMMA}; implied 4 1; weights 1 9 1"),
        ([*TRIANGLE, [1, 2, 3]], 0, f"{LEMMA}; drop 4; weights 1 9 1"),
        ([[1], [1, 2], [2]], 2, "implied 2 1; efficiency"),
        ([[1], [1, 2], [1, 2, 3]], 0, "implied 3 2 2 1; packing 2 3"),
        ([[1, 2], [1, 3]], 1, "dominated 2 1; implied 2 1; packing 1"),
        (TRIANGLE, 1, "lemma 9 0 1; packing; weights 1 1 1 9 5"),
        ([[1, 2], [2], [3]], 2, "drop 1; part 1 3; packing 3; packing 2"),
        (PATH, 2, "swap 2 1 1; swap 3 4 3; packing"),
        (PATH, 1, "swap 2 1 1; packing 1 2"),
        (TRIANGLE, 2, "swap 1 2 1 3 2; packing 3"),
        ([[1, 2], [2, 3, 4], [1, 3, 4]], 2, "swap 1 2 1 2 3; packing 2"),
        ([[1, 2, 3], [1, 4]], 1, "dominated 3 1; swap 1 2 1; packing"),
    ],
)
def test_what_steps_prove(verdict, edges, proved, steps):
    steps = steps.split("; ")
    assert verdict(edges, proved, steps, version=2) is None
    assert "is needed" in verdict(edges, proved + 1, steps, version=2)


#: Each breaks one rule in the attempt to prove one more than the optimum.
FORGERIES = {
    "a lemma that is not proved": (
        TRIANGLE,
        "lemma 9 3 1 2 3; efficiency; weights 1 9 1",
        "the bound is 2, but 3 is needed for the demand of a lemma",
    ),
    "a lemma that is used in its own proof": (
        TRIANGLE,
        "lemma 9 3 1 2 3; weights 1 9 1; weights 1 9 1",
        "a lemma is not in force",
    ),
    "a lemma that is proved from edges outside it": (
        [[1], [1, 2], [3], [4]],
        "lemma 9 2 2; packing 3 4; weights 1 9 1 3 1 4 1",
        "the bound is 0, but 2 is needed for the demand of a lemma",
    ),
    "a lemma that is proved from a lemma outside it": (
        [*TRIANGLE, [4]],
        f"{LEMMA}; lemma 8 2 4; weights 1 9 1; weights 1 8 1 9 1",
        "a lemma is not in force",
    ),
    "a lemma that is proved by recalling a larger state": (
        [[1], [2], [3, 4]],
        "part 1 2; remember; packing 1 2; lemma 9 2 3; recall; weights 1 9 1",
        "the bound is 0, but 2 is needed for the demand of a lemma",
    ),
    "a lemma from the other branch": (
        [[1, 2], [1, 3], [4, 5]],
        "discard 1; lemma 9 2 1 2; packing 1 2; weights 1 9 1 3 1; weights 1 9 1 3 1",
        "a lemma is not in force",
    ),
    "a lemma from the other branch, by again": (
        [[1, 2], [1, 3], [4, 5]],
        "discard 1; lemma 9 2 1 2; packing 1 2; weights 1 9 1 3 1; again",
        "the bound is 1, but 2 is needed",
    ),
    "a lemma that a pick does not wear down": (
        TRIANGLE,
        f"{LEMMA}; pick 1; weights 1 9 1; weights 1 9 3",
        "the bound is 1, but 2 is needed",
    ),
    "a lemma that counts in both parts": (
        TWO_TRIANGLES,
        f"{LEMMA}; part 4 5 6; weights 2 9 2 4 1 5 1 6 1; weights 1 9 1",
        "the bound is 2, but 3 is needed",
    ),
    "a lemma that outlives its dropped edges": (
        [[1], [2], [1, 2]],
        "lemma 9 2 1 2; packing 1 2; drop 1 2; pick 1; weights 1 9 9; weights 1 9 9",
        "the bound is 0, but 2 is needed",
    ),
    "a lemma that outlives its dropped empty edge": (
        [[1], [2]],
        "discard 1; lemma 9 5 1; empty 1; drop 1; remember; weights 1 9 1; recall",
        "an empty edge is set aside under a lemma",
    ),
    "a lemma under the number of an edge": (
        TRIANGLE,
        "lemma 1 2 1 2 3; efficiency; weights 1 1 2",
        "an edge or a lemma already has this number",
    ),
    "a lemma under the number of a lemma": (
        TRIANGLE,
        f"{LEMMA}; {LEMMA}; weights 1 9 2",
        "an edge or a lemma already has this number",
    ),
    "an edge that implies itself": (
        [[1], [2]],
        "lemma 9 1 1; packing 1; implied 1 1; remember; weights 1 9 1 2 1",
        "the inner edge must be another edge that is left",
    ),
    "two edges that imply each other": (
        [[1], [1], [2]],
        "lemma 9 1 1; packing 1; implied 1 2 2 1; remember; weights 1 9 1 3 1",
        "the inner edge must be another edge that is left",
    ),
    "an edge that is implied by one outside it": (
        [[1], [2]],
        "lemma 9 1 1; packing 1; implied 1 2; remember; weights 1 9 1 2 1",
        "the edge is not inside",
    ),
    "a swap without an inner edge": (
        [[1, 2], [2, 3]],
        "swap 1 2 1; packing 2",
        "edge 2 has no inner edge",
    ),
    "a swap whose inner edge has the partner": (
        [[1, 2], [2, 3]],
        "swap 1 2 1 2 1; packing 2",
        "the edge is not inside",
    ),
    "a swap whose inner edge reaches outside": (
        [[1, 2], [2, 3], [1, 4], [4]],
        "swap 1 2 1 2 3; packing 2 4",
        "the edge is not inside",
    ),
    "a swap whose inner edge is gone": (
        [[1, 2], [2, 3], [1, 3]],
        "drop 3; swap 1 2 1 2 3; packing 2",
        "edge 2 has no inner edge",
    ),
    "a swap in a larger edge": (
        [[1, 2, 3], [3]],
        "swap 1 2 1; packing 2",
        "the edge is not left, or has a third vertex",
    ),
    "a swap in an edge that is gone": (
        [[1, 2, 3], [4]],
        "pick 3; swap 1 2 1; packing 2; swap 1 2 1; packing 2",
        "the edge is not left, or has a third vertex",
    ),
    "a swap in somebody else's edge": (
        [[1, 2], [1, 3], [1]],
        "swap 2 2 3; packing 3",
        "the edge is not left, or has a third vertex",
    ),
    "a swap for a discarded vertex": (
        [[1, 2], [1, 3], [2]],
        "discard 1; swap 1 3 2; packing 3",
        "a vertex is unknown or discarded",
    ),
}


@pytest.mark.parametrize(("edges", "steps", "reason"), FORGERIES.values(), ids=FORGERIES)
def test_forgeries(verdict, edges, steps, reason):
    size = d.optimum(list(map(set, edges))) + 1
    assert verdict(edges, size, steps.split("; "), version=2).endswith(reason)


@pytest.mark.parametrize("line", ["lemma 9 0", "implied", "swap 1 2 1 3 2"])
def test_version_1_has_none_of_them(verdict, line):
    assert verdict(TRIANGLE, 0, [line]) == "certificate line 3: no such step with these numbers"
    assert "with a branch open" in verdict(TRIANGLE, 0, [line], version=2)


@pytest.mark.parametrize(
    ("word", "numbers"),
    [("lemma", [9]), ("implied", [1]), ("swap", [1, 2]), ("swap", [1, 2, 1, 3])],
)
def test_wrong_counts(word, numbers):
    with pytest.raises(Rejected, match="no such step"):
        Proof(TRIANGLE, 0).step(word, numbers)


@pytest.mark.parametrize(
    ("settings", "version"),
    [
        ({"preset": "paper"}, 1),
        ({"preset": "extended"}, 2),
        ({"preset": "extended", "swap": False, "local_inequalities": False}, 1),
    ],
)
def test_the_oldest_version_that_will_do_is_written(tmp_path, settings, version):
    result = hitset.solve(CLIQUE, certificate=tmp_path / "proof", **settings)
    assert (tmp_path / "proof").read_text().startswith(f"hitset-certificate {version}\n")
    verify(CLIQUE, result.hitting_set, tmp_path / "proof")


@pytest.mark.parametrize("version", [0, 4])
def test_there_is_no_other_version(verdict, version):
    assert "expected hitset-certificate 1, 2 or 3" in verdict(TRIANGLE, 0, ["packing"], version)


def test_a_header_is_of_version_1_unless_another_is_asked_for():
    assert header(TRIANGLE)[0] == "hitset-certificate 1"


def test_a_line_may_be_longer_for_each_lemma_in_force():
    proof = Proof(TRIANGLE, 0)
    proof.step("lemma", [9, 0])
    proof.step("packing", [])
    assert longest_line(proof) == 256 * 4 + 1024
