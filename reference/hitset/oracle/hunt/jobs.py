"""Several processes that each run through a share of the cases."""

from __future__ import annotations

from collections.abc import Callable, Generator
from contextlib import closing
from functools import partial
from time import perf_counter

from hitset.oracle.hunt.trials import Trial

_BATCH_SECONDS = 0.1

Trials = Generator[Trial, None, None]


def in_parallel(share: Callable[[int], Trials], jobs: int) -> Trials:
    """Run each job's share in a process of its own. Closing the result ends them all.

    If one job fails, the others go on, and its error is raised when they have ended.
    """
    from multiprocessing.connection import wait

    from hitset.sweep.worker import Worker

    workers: list[Worker] = []
    errors: list[Exception] = []
    try:
        for job in range(jobs):
            workers.append(Worker(partial(_batches, share), fork=True, siblings=workers))
            workers[-1].pipe.send(job)
        running = {worker.pipe: worker for worker in workers}
        while running:
            for pipe in wait(list(running)):
                try:
                    batch = running[pipe].pipe.recv()
                except (EOFError, ConnectionError):
                    batch = ChildProcessError("one of the jobs died")
                if isinstance(batch, list):
                    yield from batch
                else:
                    del running[pipe]
                    errors += [batch] if batch else []
        if errors:
            raise errors[0]
    finally:
        for worker in workers:
            worker.stop()


def _batches(
    share: Callable[[int], Trials], job: int
) -> Generator[list[Trial] | Exception | None, None, None]:
    """Yield the trials in lists and then ``None`` or whatever went wrong."""
    batch, due, ending = [], 0.0, None
    try:
        with closing(share(job)) as results:
            for trial in results:
                batch.append(trial)
                if trial.finding or perf_counter() >= due:
                    yield batch
                    batch, due = [], perf_counter() + _BATCH_SECONDS
    except Exception as error:
        ending = error
    yield batch
    yield ending
