"""The contracts accept hitset's parts and other tie-breaking, and refuse what is wrong."""

import json
import shutil
import subprocess

import pytest

from hitset.oracle.hunt import Hunt
from hitset.oracle.judging.examine import PARTS, examine
from hitset.oracle.own_parts import reply_to
from hitset.programs.adapters import Jsonl
from hitset.programs.adapters.base import Adapter
from hitset.programs.adapters.jsonl import HELLO
from hitset.programs.question import Case, Trace
from tests.support import FIXTURES

CLIENT = FIXTURES.parent / "clients" / "c" / "client.c"
SQUARE = Case(5, [[1, 2], [2, 3], [3, 4], [4, 1]])
NESTED = Case(4, [[1, 2], [1, 2], [1, 2, 3], [4]])
STAR = Case(3, [[1, 2], [1, 3]], budget=2)
HEAP = Trace("", [2, 2, 3], [["decrement", 3], ["pop_max"], ["pop_max"]])
LIST = Trace("", [4, 7], [["delete", 4], ["iter"], ["undo"], ["iterrev"]])
TRIE = Trace("", [1, 2], [["add", [1]], ["has_subset", [1, 2]], ["has_superset", [2]]])


class Parts(Adapter):
    quick = empty_edges = True

    def __init__(self, reply, parts=PARTS):
        self.reply, self.parts = reply, parts

    def ask(self, case, timeout):
        return self.reply(case.request())


def hunted(adapter, cases, first=False):
    hunt = Hunt(adapter, timeout=60)
    hunt.search(600, cases=cases, first=first)
    hunt.shrink(600)
    return hunt.report()


@pytest.mark.parametrize(
    ("part", "case", "key", "right", "wrong"),
    [
        ("max_degree_bound", NESTED, "value", [2], [1, 3]),
        ("sum_degree_bound", NESTED, "value", [2], [1, 3]),
        ("efficiency_bound", SQUARE, "value", [2], [1, 3]),
        ("packing_bound", SQUARE, "packing", [[1, 3], [4, 2], []], [[1, 2], [1, 1], [0], [5]]),
        ("greedy", SQUARE, "order", [[1, 3], [4, 2]], [[1, 2, 4], [1], [1, 3, 2], [5, 1, 3]]),
        ("unit_edge", NESTED, "picks", [[4], []], [[1], [4, 4]]),
        ("edge_domination", NESTED, "deleted", [[1, 3], [3, 2], []], [[1, 2], [4]]),
        ("vertex_domination", NESTED, "discarded", [[1, 3], [2, 3]], [[1, 2], [4]]),
        ("vertex_domination", SQUARE, "discarded", [[5]], [[1], [6]]),
        ("costly_discard", STAR, "picks", [[1], []], [[2]]),
        ("costly_discard", STAR._replace(budget=3), "picks", [[]], [[1]]),
        (
            "bucket_heap",
            HEAP,
            "results",
            [[None, 1, 3], [None, 3, 2]],
            [[None, 1, 1], [None, True, 2]],
        ),
        (
            "ordered_subset_list",
            LIST,
            "results",
            [[None, [7], None, [7, 4]]],
            [[None, [7], None, [4, 7]]],
        ),
        ("set_trie", TRIE, "results", [[None, True, False]], [[None, True, True], [None, 1, 0]]),
    ],
)
def test_contracts(part, case, key, right, wrong):
    for value in [*right, *wrong, "text"]:
        fault = examine(
            Parts(lambda _, reply={key: value}: reply), case._replace(part=part), 1
        ).fault
        wanted = (
            "unreadable"
            if value == "text"
            else None
            if str(value) in map(str, right)
            else "broken_contract"
        )
        assert (fault and fault.verdict) == wanted, value


def test_sum_over_packing_follows_from_the_packing_given():
    case = Case(4, [[1], [2], [3], [1, 2, 3]], part="sum_over_packing_bound")
    for packing, value in [([], 2), ([1, 2, 3], 3)]:
        for claim in (2, 3):
            reply = {"packing": packing, "value": claim}
            fault = examine(Parts(lambda _, reply=reply: reply), case, 1).fault
            assert (fault is None) == (claim == value)


def test_our_own_parts_keep_their_contracts():
    report = hunted(Parts(reply_to), 50 * len(PARTS))
    assert (report.failures, report.parts) == ((), PARTS)


def without(name):
    def reply(request):
        trace = request["trace"]
        if name == "undo":  # what is never restored is not deleted again
            trace = [
                ["iter"] if op[0] == name or (op[0] == "delete" and op in trace[:at]) else op
                for at, op in enumerate(trace)
            ]
        if name == "decrement":
            trace = [[name, 0] if op[0] == name else op for op in trace]
        if name == "has_superset":
            trace = [["has_subset", op[1]] if op[0] == name else op for op in trace]
        results = reply_to({**request, "trace": trace})["results"]
        pairs = zip(request["trace"], results)
        return {
            "results": [None if op[0] in ("undo", "delete") else result for op, result in pairs]
        }

    return reply


@pytest.mark.parametrize(
    ("part", "name"),
    [("ordered_subset_list", "undo"), ("bucket_heap", "decrement"), ("set_trie", "has_superset")],
)
def test_a_faulty_structure_gets_a_short_trace(part, name):
    (failure,) = hunted(Parts(without(name), [part]), 200, first=True).failures
    assert (failure.verdict, failure.part) == ("broken_contract", part)
    assert len(failure._case.operations) <= 4


def test_a_faulty_rule_gets_a_small_instance():
    def one_too_eager(request):
        return reply_to({**request, "budget": max(1, request["budget"] - 1)})

    (failure,) = hunted(Parts(one_too_eager, ["costly_discard"]), 200, first=True).failures
    assert failure.edges <= 2


@pytest.mark.skipif(not shutil.which("cc"), reason="there is no C compiler")
@pytest.mark.parametrize(
    ("old", "new", "failing"),
    [("", "", []), ("m + highest - 1", "m + highest", ["max_degree_bound"])],
)
def test_the_c_client(tmp_path, old, new, failing):
    source, program = tmp_path / "client.c", tmp_path / "client"
    source.write_text(CLIENT.read_text().replace(old, new))
    subprocess.run(["cc", "-O1", "-std=c99", "-Wall", "-o", program, source], check=True)
    report = hunted(Jsonl([str(program)]), 400)
    assert (report.cases, [failure.part for failure in report.failures]) == (400, failing)


def test_the_examples_of_the_protocol_page_are_what_is_sent_and_accepted():
    lines = (FIXTURES.parent / "docs" / "protocol.md").read_text(encoding="utf-8").splitlines()
    talk = [line[2:] for line in lines if line[:3] in ("> {", "< {")]
    assert talk[0] + "\n" == HELLO
    assert len(talk) == 34
    for request, reply in zip(talk[2::2], talk[3::2]):
        fields = json.loads(request)
        if "costs" in fields:
            fields["costs"] = dict(enumerate(fields["costs"], 1))
        case = Trace(*fields.values()) if "trace" in fields else Case(**fields)
        adapter = Parts(lambda _, reply=reply: json.loads(reply))
        assert adapter.render(case) == request + "\n"
        assert examine(adapter, case, 1).fault is None
