"""Jobs on a Dask cluster, whose scheduler hands a dead worker's jobs to another."""

from __future__ import annotations

import logging
import pickle
from collections.abc import Callable, Generator, Mapping
from concurrent.futures import CancelledError
from contextlib import suppress
from queue import Empty, SimpleQueue
from time import monotonic
from typing import Any

from hitset.sweep.errors import JobError, SweepError
from hitset.sweep.job import attempt

#: How long a cluster may be without workers once it had some. Dask takes a few seconds to
#: restart a worker.
GRACE_SECONDS = 20.0
_POLL_SECONDS = 1.0
_CONNECT_SECONDS = 10


def on_cluster(
    function: Callable[[Any], Any], jobs: Mapping[str, Any], scheduler: str
) -> Generator[tuple[str, str | JobError], None, None]:
    try:
        from distributed import Client, TimeoutError
    except ImportError:
        raise SweepError("a scheduler address needs Dask: pip install 'hitset[dask]'") from None
    try:
        client = Client(scheduler, set_as_default=False, timeout=_CONNECT_SECONDS)
    except (OSError, ValueError) as error:
        raise SweepError(f"no Dask scheduler answers at {scheduler}: {error}") from None
    try:
        watch = _Watch(client, scheduler, len(jobs))
        keys, done = {}, SimpleQueue[Any]()
        for position, (key, job) in enumerate(jobs.items()):
            # As bytes, because Dask looks inside containers for tasks of its own.
            task = pickle.dumps((function, key, job))
            future = watch.ask(client.submit, _run, task, pure=False, priority=-position)
            keys[future] = key
            future.add_done_callback(done.put)
        while keys:
            watch.jobs_left = len(keys)
            try:
                future = done.get(timeout=_POLL_SECONDS)
                outcome = future.result(timeout=_POLL_SECONDS + GRACE_SECONDS)
            except Empty:
                watch.check()
                continue
            except (Exception, CancelledError) as error:
                watch.check()
                # Its result died with its worker. A fetch from there can time out although
                # another worker has finished the job again.
                if future.status in ("pending", "lost") or isinstance(error, TimeoutError):
                    future.add_done_callback(done.put)
                    continue
                outcome = JobError(keys[future], f"on the cluster, {type(error).__name__}: {error}")
            watch.saw_a_worker()
            yield keys.pop(future), outcome
    finally:
        with suppress(OSError):  # the scheduler may be gone
            client.close()  # cancels the jobs that have not started


class _Watch:
    """Raises an error if the cluster loses its scheduler or all its workers.

    By itself, Dask would wait for workers for ever, and would report a lost scheduler only
    as cancelled jobs.
    """

    def __init__(self, client: Any, address: str, jobs: int) -> None:
        self._client, self._address = client, address
        self.jobs_left = jobs
        self._last_seen: float | None = None
        self.check()
        if self._last_seen is None:  # they may be waiting in a queue, so this is no error
            logging.getLogger("hitset").warning("waiting for a worker to join %s", address)

    def ask(self, method: Callable[..., Any], *arguments: Any, **options: Any) -> Any:
        try:
            if self._client.status == "running":
                return method(*arguments, **options)
        except (OSError, CancelledError):
            pass
        except Exception:
            if self._client.status == "running":
                raise
        raise self._error(f"the Dask scheduler at {self._address} was lost")

    def saw_a_worker(self) -> None:
        self._last_seen = monotonic()

    def check(self) -> None:
        if self.ask(self._client.nthreads):
            self.saw_a_worker()
        elif self._last_seen is not None and monotonic() - self._last_seen > GRACE_SECONDS:
            raise self._error(
                f"the last worker of the Dask cluster at {self._address} died, "
                f"and none came back in {GRACE_SECONDS:g} s"
            )

    def _error(self, cause: str) -> SweepError:
        return SweepError(f"{cause}; the finished jobs are kept, with {self.jobs_left} left to do")


def _run(task: bytes) -> str | JobError:
    return attempt(*pickle.loads(task))
