"""Hypothesis profiles, the public corpus and a Dask cluster, for every test in the project."""

import csv
import os
from pathlib import Path

import pytest
from hypothesis import HealthCheck, Phase, settings

_common = {"deadline": None, "database": None, "suppress_health_check": list(HealthCheck)}
settings.register_profile("quick", max_examples=100, derandomize=True, **_common)
settings.register_profile("long", max_examples=3000, derandomize=False, print_blob=True, **_common)
# That a mutant fails is all we need to know, so nothing is shrunk.
_unshrunk = {"phases": [Phase.explicit, Phase.generate], "report_multiple_bugs": False}
settings.register_profile("mutation", settings.get_profile("quick"), **_unshrunk)
settings.load_profile(os.environ.get("HYPOTHESIS_PROFILE", "quick"))


@pytest.fixture(scope="session")
def corpus():
    """The folder of public instances. Tests that need it are skipped without it."""
    folder = os.environ.get("HITSET_CORPUS")
    if not folder:
        pytest.skip("set HITSET_CORPUS to the folder of public instances")
    return Path(folder)


@pytest.fixture(scope="session")
def corpus_index(corpus):
    with open(corpus / "index.csv", newline="") as file:
        return list(csv.DictReader(file))


@pytest.fixture(scope="session")
def dask_cluster():
    """A real cluster of two worker processes, reachable from this machine only."""
    distributed = pytest.importorskip("distributed")
    with distributed.LocalCluster(
        n_workers=2,
        threads_per_worker=1,
        host="127.0.0.1",
        dashboard_address=None,
        scheduler_kwargs={"dashboard": False, "dashboard_address": "127.0.0.1:0"},
        worker_dashboard_address=None,
    ) as cluster:
        yield cluster
