"""Local workers and a Dask cluster, behind the one interface of concurrent.futures."""

import gc
import multiprocessing
import os
import re
import signal
import sys
import threading
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from concurrent.futures import BrokenExecutor, CancelledError, Executor, Future, ProcessPoolExecutor, wait
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, TypeVar

from ptb_args.core.errors import InputError

A = TypeVar("A")
B = TypeVar("B")
NO_DASK = '--scheduler needs Dask; install it with: pip install ".[cluster]"'
_THRESHOLDS = (100_000, 20, 100)
_AHEAD = 3  # Chunks in flight for each worker.
_MOST_ON_WINDOWS = 61  # A larger pool is refused there.
_PATIENCE = 10  # Seconds for a scheduler to answer.
_WATCH_INTERVAL = 1  # Seconds between two looks at whether the local workers are alive.
_SUPPOSED_MEMORY = 4 << 30  # Bytes, where the system does not tell.
# Each file with the pattern of its figure, and the bytes in that figure's unit.
_MEMORY_FILES = (
    ("/proc/meminfo", r"MemAvailable:\s*(\d+)", 1024),
    ("/sys/fs/cgroup/memory.max", r"(\d+)", 1),
    ("/sys/fs/cgroup/memory/memory.limit_in_bytes", r"(\d+)", 1),
)


def all_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def workers_that_fit(memory_of_each: int) -> int:
    """Returns a number of workers: one for each core, as far as the free memory allows."""
    return max(1, min(all_cores(), _free_memory() // memory_of_each))


def _free_memory() -> int:
    """Returns the free memory in bytes.

    Linux tells what is free, and what a container allows. Elsewhere we count on half of the memory.
    """
    limits = []
    for name, pattern, unit in _MEMORY_FILES:
        with suppress(OSError):
            if match := re.search(pattern, Path(name).read_text()):
                limits.append(int(match[1]) * unit)
    if not limits and hasattr(os, "sysconf"):
        with suppress(OSError, ValueError):
            limits.append(os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE") // 2)
    return min(limits, default=_SUPPOSED_MEMORY)


def relax_collector() -> None:
    """Trees die young, and `collect_young` takes them. The old are tables and results, which need not be walked."""
    gc.freeze()
    gc.set_threshold(*_THRESHOLDS)


def collect_young(generation: int = 0) -> None:
    """Between two sentences no tree is alive, so none grows old, and the next reuses memory that is still cached."""
    if gc.get_threshold() == _THRESHOLDS:  # Only where the collector is ours.
        gc.collect(generation)


def map_in_order(
    function: Callable[[A], B], items: Iterable[A], jobs: int, scheduler: str | None
) -> Generator[B, None, None]:
    if scheduler is None and jobs == 1:
        yield from map(function, items)
        return
    with _cluster(scheduler, jobs) if scheduler else _local(jobs) as (executor, workers):
        waiting: deque[Future[B]] = deque()
        for item in items:
            waiting.append(executor.submit(function, item))
            if len(waiting) >= _AHEAD * workers:
                yield _result(waiting.popleft(), executor)
        while waiting:
            yield _result(waiting.popleft(), executor)


def _result(future: Future[B], executor: Executor) -> B:
    while isinstance(executor, ProcessPoolExecutor) and not wait([future], _WATCH_INTERVAL).done:
        _break_if_a_worker_died(executor)
    return future.result()


def _break_if_a_worker_died(pool: Any) -> None:
    """Python's pool notices most deaths itself. But if a worker has sent half a result, it waits for the rest for ever.

    Once nobody can write to the pipe of results, that wait ends, and the pool breaks as usual. It has no public way
    to its workers or to that pipe.
    """
    processes = list(pool._processes.values())
    if all(each.is_alive() for each in processes):
        return
    for each in processes:
        each.kill()
    pool._result_queue._writer.close()


def _why_a_worker_died() -> str:
    """Unless it is forked, a worker runs the main script again, and dies if that starts workers in its turn."""
    script = Path(getattr(sys.modules["__main__"], "__file__", None) or "")
    with suppress(OSError):
        if multiprocessing.get_start_method() != "fork" and b"__name__" not in script.read_bytes():
            return f'each worker runs {script.name} again; put its work under `if __name__ == "__main__":`'
    return "a worker died, perhaps for lack of memory; try fewer --jobs"


@contextmanager
def _local(jobs: int) -> Iterator[tuple[Executor, int]]:
    jobs = min(jobs, _MOST_ON_WINDOWS) if sys.platform == "win32" else jobs
    pool = ProcessPoolExecutor(jobs, initializer=_start_worker)
    try:
        yield pool, jobs
    except BrokenExecutor:
        raise InputError(_why_a_worker_died()) from None
    finally:
        pool.shutdown(cancel_futures=True)


def _start_worker() -> None:
    """Ctrl-C is for the main process to handle. If that is killed outright, the worker follows it."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    if hasattr(signal, "SIGHUP"):
        signal.signal(signal.SIGHUP, signal.SIG_IGN)
    threading.Thread(target=_exit_with_parent, daemon=True).start()
    relax_collector()


def _exit_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


@contextmanager
def _cluster(address: str, jobs: int) -> Iterator[tuple[Executor, int]]:
    try:
        from distributed import Client, KilledWorker
    except ImportError:
        raise InputError(NO_DASK) from None
    if not _is_scheduler(address):
        raise InputError(f"no Dask scheduler answers at {address}; start one with `dask scheduler`")
    with Client(address, set_as_default=False) as client:  # type: ignore[no-untyped-call]
        try:
            client.wait_for_workers(1, timeout=30)
        except TimeoutError:
            raise InputError(f"the cluster has no workers; start one with `dask worker {address}`") from None
        threads = sum(client.nthreads().values())
        try:
            # The scheduler itself gives the chunks of a worker that dies to another.
            yield client.get_executor(pure=False), max(jobs, threads)
        except (KilledWorker, CancelledError, ImportError) as error:
            raise InputError(
                f"the cluster failed ({error}); check that it is up and that every worker has this ptb-args"
            ) from None


def _is_scheduler(address: str) -> bool:
    """Dask's client waits for ever on a port that is open but silent, and exits with a traceback after a refusal."""
    import asyncio

    from distributed import Security, rpc

    async def ask() -> bool:
        security = Security().get_connection_args("client")  # type: ignore[no-untyped-call]
        async with rpc(address, connection_args=security) as peer:  # type: ignore[no-untyped-call]
            return bool((await peer.identity())["type"] == "Scheduler")

    try:
        return asyncio.run(asyncio.wait_for(ask(), _PATIENCE))
    except (OSError, ValueError):
        return False
