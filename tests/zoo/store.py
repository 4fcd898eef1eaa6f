"""Store an input that exposes each new fault: python -m tests.zoo.store"""

import json
from pathlib import Path

from hitset.oracle.hunt import Hunt
from hitset.programs.adapters import Pace
from hitset.programs.adapters.function import Function
from tests.zoo import solvers

INPUTS = Path(__file__).with_name("inputs.json")


class ZooSolver(Pace):
    """Gets the text that a process would get, but runs in this one."""

    def __init__(self, name):
        super().__init__([])
        self.name = name

    def ask(self, case, timeout):
        printed = []
        run = Function(lambda _: printed.append(solvers.answer(self.name, self.render(case))))
        run.ask(case, timeout)
        return self.parse(printed[0].encode())


def main():
    stored = json.loads(INPUTS.read_text())
    for name in solvers.faults().keys() - stored.keys():
        (failure,) = Hunt(ZooSolver(name), timeout=30).run(600, 30, first=True).failures
        best = " ".join(map(str, failure._case.truth.hitting_set))
        stored[name] = {"verdict": failure.verdict, "input": failure.input, "hitting_set": best}
    INPUTS.write_text(json.dumps(stored, indent=1, sort_keys=True) + "\n")


if __name__ == "__main__":
    main()
