import pytest

from docs.generate import pictures


def test_a_worked_example_that_shows_nothing_is_an_error():
    assert pictures.worked("unit_edge", ["ab", "b"])[1] == ["Vertex b is alone in edge 2."]
    with pytest.raises(ValueError, match="finds nothing"):
        pictures.worked("unit_edge", ["ab", "bc"])


def test_a_graph_is_drawn_as_a_graph():
    assert pictures.marked(["ab", "bc"], at="a00 b10 c20").body.count("<circle") == 3
    assert "<circle" not in pictures.marked(["abc"]).body
