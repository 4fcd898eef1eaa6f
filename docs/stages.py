"""The book's programs, changed as a reader would change them, and what the oracle says of them."""

from docs.generate.places import TUTORIAL


def source(stage, old=None, new=None):
    text = (TUTORIAL / f"stage_{stage}.py").read_text(encoding="utf-8")
    if old is None:
        return text
    assert text.count(old) == 1
    return text.replace(old, new)


def program(stage, old=None, new=None):
    """The functions of a stage by their names."""
    names = {"__name__": "stage"}
    exec(source(stage, old, new), names)
    return names


def hunt(check, function, cases, max_vertices=14, **options):
    """The oracle sends lists, and the book's functions take sets. They call the costs ``cost``."""

    def on_sets(edges, *arguments, **keywords):
        return function(list(map(frozenset, edges)), *arguments, *keywords.values())

    report = check(
        on_sets, cases=cases, seconds=600, max_vertices=max_vertices, first=True, **options
    )
    assert report.failures or report.cases == cases
    return report


def verdicts(report):
    return [failure.verdict for failure in report.failures]
