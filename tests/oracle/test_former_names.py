"""The modules that were released directly in ``hitset.oracle`` still answer to those names."""

from importlib import import_module

import pytest

NAMES = {
    "adapters": "ADAPTERS Jsonl Pace",
    "adapters.base": "Adapter",
    "adapters.files": "Findminhs",
    "adapters.function": "Function",
    "adapters.jsonl": "HELLO",
    "case": "Case Truth",
    "cases": "GENERATORS make_case mixed_case",
    "contracts": "CONTRACTS",
    "examine": "examine",
    "failure": "Failure",
    "group": "Group",
    "hunt": "Hunt Report TIMEOUT",
    "jobs": "in_parallel",
    "judge": "valid_answer",
    "moves": "EDGES ITEMS",
    "patience": "is_easy",
    "process": "run_process",
    "records": "load_cases",
    "sequence": "case_at",
    "shrink": "Shrinker",
    "traces": "MODELS",
    "trials": "trials",
    "truth": "find_truth",
    "vectors": "vectors_text",
    "verdicts": "Fault VERDICTS",
}


@pytest.mark.parametrize("module", NAMES)
def test_still_there(module):
    assert set(NAMES[module].split()) <= set(dir(import_module(f"hitset.oracle.{module}")))
