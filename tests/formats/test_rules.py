"""The six rules of reading, each on files that once broke it."""

import json
import random

import pytest

from tests.formats import readings
from tests.formats.support import advice, pinned, without_account

HS, SC, VC, DS = "solve", "set-cover", "vertex-cover", "dominating-set"
DOWNHILL = "".join(f"{v + 1} {v}\n" for v in range(12, -1, -1))
BANNER = "%%MatrixMarket matrix coordinate unsigned-integer general\n"
MPS = "* by a solver\nNAME cover\nROWS\n N cost\n G r1\nCOLUMNS\n x cost 1 r1 1\nENDATA\n"


@pytest.mark.parametrize(
    ("name", "data", "answer", "note"),
    [
        (HS, "9 4 6\n2 7 4\n8 1 9\n1 9 4\n8 3 6", 2, None),
        (HS, DOWNHILL, 7, None),
        (HS, "3 4 1\n6 3 2\n6 4 2\n5 3 2", 2, "--format hmetis"),
        (HS, "0 2 3 1\n2 1 0", 1, None),
        (HS, "[[0,2,1],[2,1,0]]", 1, None),
        (HS, "3 0\n", 1, None),
        (SC, "1 7\n2 2 5 6 7", ["2"], "--format unnamed"),
        (SC, "a::x: l1, l2\na::y: l2, l3", ["a::x", "a::y"], None),
        (SC, "t.py::x[a,b]: l1, l2\nt.py::y[1]: l2", ["t.py::x[a,b]"], None),
        (SC, "test,line\ntest_a,x.py:1\ntest_a,x.py:2\ntest_b,y.py:2", ["test_a", "test_b"], None),
        (HS, "5 4\n2 3 4 5\n1\n1\n1\n1", 2, "vertex-cover"),
        (HS, "S1\tBLACK\tTP53\tMYC\nS2\tBLACK\tEGFR\tKRAS", 1, "--format gmt"),
        (HS, "5\n4,6,1,4,9\n2\n1,2\n3,4,5\n", 3, "as if they were costs"),
        (HS, "4 3\n0 0\n0 1\n1 1\n1 2\n2 3\n", 3, "--format long --skip 1"),
        (HS, ("0 1 " * 20 + "0 -\n") + ("1 0 " * 20 + "0 -\n"), 2, "0/1 matrix"),
        (HS, "a " * 40 + "b - 1 2\n" + "1 " * 40 + "; x\n", 2, "is read as"),
        (HS, "p cnf 3 2\n1 2 0\n2\n3 0\n%\n0\n", ["2"], None),
        (HS, BANNER + "2 3 3\n1 2 1\n2 2 1\n2 3 1\n", ["2"], None),
        (VC, "p edge 3 2\nx seed 1\nd 2 L2\nv 1 0.5 9\ne 1 2\ne 2 3\n", ["2"], None),
        (VC, "p edge 3 2\ne 1 2\ne 2 1\ne 2 3\ne 3 2\n", ["2"], None),
        (VC, "p edge 3 4\ne 1 2\ne 2 3\n", ["2"], "half as many follow"),
        (SC, "Report,,\ntest,seconds,lines\nt1,1,a b\nt2,2,b c\n", 3, "--skip 1 leaves out"),
        (VC, "Report\nsource,target\nP1,P2\nP2,P3\n", 2, "--skip 1"),
        (HS, "edge,node,remark\ne,a,old\nf,b,old\n", 2, None),
        (VC, "3 2 0 0\n2\n1 3\n2\n", ["2"], None),
        (VC, "3 2 10 0\n5 2\n5 1 3\n5 2\n", ["2"], None),
        (DS, "21\n" + "".join(f"0 {v}\n" for v in range(1, 20)), ["0", "20"], "read as counts"),
    ],
)
def test_read(command, name, data, answer, note):
    done = command(name, "-", stdin=data)
    size, *chosen = done.out.splitlines()
    assert answer in (int(size), chosen)
    assert note in without_account(done.err) if note else not without_account(done.err)


@pytest.mark.parametrize(
    ("name", "data", "cause"),
    [
        (HS, "6 5\n2 0 1\n2 1 2\n3 2 3\n2 3 4\n2 4 5", "line 4: the size is given as 3"),
        (SC, "set,element,cost\nA,,9\nB,1,2\n", "line 2: expected a name and one member"),
        (HS, MPS, "an MPS file"),
        (HS, "* #variable= 2 #constraint= 1\nmin: +1 x1 +1 x2 ;\n+1 x1 +1 x2 >= 1 ;\n", "OPB"),
        (HS, "h 1 -2 0\n3 -1 0\n", "line 1: the formula is no hitting set instance"),
        (HS, "h 1 2 0\n3 1 0\n", "line 2: the formula is no hitting set instance"),
        (HS, "p wcnf 2 2\n9 1 2 0\n3 -1 0\n", "line 2: the formula is no hitting set instance"),
        (HS, "h 1 2 0\nh 2 3\n", "line 2: the file ends before the 0"),
        (HS, "p wcnf 2 3 9\n9 1 2 0\n3 -1 0\n", "3 clauses promised, 2 found"),
        (SC, "h 1 2 0\n", "the format wcnf, and not a set cover instance; solve reads it"),
        (VC, "p edge 3 3\ne 1 2\ne 2 3\n", "3 edges promised, 2 found"),
        (VC, "p td 3 4\n1 2\n2 3\n", "4 edges promised, 2 found"),
    ],
)
def test_refused(command, name, data, cause):
    done = command(name, "-", stdin=data)
    assert (done.code, done.err.count("\n")) == (2, 1) and cause in done.err


def instance(command, name, data, *options):
    """The exit code, the instance with its labels and its costs, and the messages."""
    words = ["convert", "-", "-"] if name == HS else [name, "-", "--instance=-"]
    done = command(*words, "--to=hif", *options, stdin=data)
    return done.code, done.out, done.err


def shuffled_samples():
    """Each sample, and each with a line left out, as a file may be by accident."""
    for sample, data in readings.samples():
        rows = data.split(b"\n")
        del rows[random.Random(sample).randrange(len(rows))]
        yield pytest.param([data, b"\n".join(rows)], id=sample)


@pytest.mark.parametrize("files", list(shuffled_samples()))
@pytest.mark.once
def test_the_stated_options_give_the_same_reading_and_each_offer_works(command, files):
    for name in readings.COMMANDS:
        for data in files:
            code, found, messages = instance(command, name, data)
            if code == 0 and "to state this" in messages:
                assert instance(command, name, data, *pinned(messages))[:2] == (0, found), (
                    name,
                    data,
                    messages,
                )
            for options in advice(messages):
                if options[0] not in ("--encoding", "--labels"):  # which have no value there
                    assert instance(command, name, data, *options)[0] == 0, (name, data, messages)


def test_what_is_left_out_is_named(command):
    data = 'name,year,cost,parts\nS1,1999,5,"a,b"\nS2,2004,6,"b,c"\nS3,2001,7,"a,c"\n'
    account = json.loads(command(SC, "-", "--json", stdin=data).out)["reading"]
    assert account["left_out"] == ["line 1, a heading", "column 2 ('year')"]
    assert account["costs"] == "column 3 ('cost')"
    assert account["options"] == "--format listed --skip 1 --separator comma --cost-column 3"
    assert "--cost-column 2 reads them as the costs" in account["notes"][0]
