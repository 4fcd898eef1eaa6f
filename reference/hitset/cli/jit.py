"""Settings for PyPy's compiler. They are global, so only the command line touches them."""

from __future__ import annotations

import sys
from importlib import import_module


def tune(preset: str | None = None) -> None:
    """Shorten the warm-up, which is most of a run that takes a second or two.

    PyPy compiles traces, which are paths through the code. Limiting their length keeps it from
    compiling the loop over the steps anew for every path through that loop.

    The paper's preset runs its hundreds of side paths so often that it pays to compile them
    early. The extended preset has much more code, and tends to finish before most of that code
    has run often. So with that preset, PyPy waits longer before it compiles anything.

    PyPy also forgets, by default, how often a path has run. A node of the search takes so many
    paths that some would then never count as frequent, and would stay slow in the longest run.
    """
    if "pypyjit" not in sys.builtin_module_names:
        return
    set_param = import_module("pypyjit").set_param
    set_param(trace_limit=1500, decay=0)
    if preset == "extended":
        set_param(trace_eagerness=200, threshold=3000, function_threshold=5000)
    else:
        set_param(trace_eagerness=40)
