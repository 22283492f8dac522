"""Run numpy work on several cores. Large array operations release the interpreter."""

from __future__ import annotations

import os
from collections import deque
from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor, wait
from typing import TypeVar

Item = TypeVar("Item")
Answer = TypeVar("Answer")

_CORES = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
#: Each worker holds a few dense blocks, and beyond four they mostly wait for the interpreter.
WORKERS = min(4, _CORES)
_helpers = ThreadPoolExecutor(max(1, WORKERS - 1), "DiskMC")


def in_parallel(work: Callable[[Item], Answer], items: Iterable[Item]) -> list[Answer]:
    """Map `work` over items, in order. The first exception stops the items not yet begun.

    The caller works too, and never waits for a helper that is busy elsewhere, so calls may be nested.
    """
    items = list(items)
    if len(items) < 2:
        return [work(item) for item in items]
    pending = deque(enumerate(items))
    answers: dict[int, Answer] = {}

    def drain() -> None:
        while True:
            try:
                position, item = pending.popleft()
            except IndexError:
                return
            try:
                answers[position] = work(item)
            except BaseException:
                pending.clear()
                raise

    helpers = [_helpers.submit(drain) for _ in range(min(WORKERS, len(pending)) - 1)]
    try:
        drain()
    finally:
        errors = [helper.exception() for helper in helpers if not helper.cancel()]
    for error in filter(None, errors):
        raise error
    return [answers[position] for position in range(len(answers))]


def on_fresh_thread(work: Callable[[], Answer], meanwhile: Callable[[], None] = lambda: None) -> Answer:
    """Run `work` on a new Python thread and call `meanwhile` ten times a second until it ends.

    pyproj 3.7.0 to 3.7.2 keeps a pointer in thread-local storage that dangles once a Qt pool
    thread has left Python, so its second run on that thread crashes QGIS.
    """
    with ThreadPoolExecutor(1) as pool:
        future = pool.submit(work)
        while wait([future], timeout=0.1).not_done:
            meanwhile()
        meanwhile()
        return future.result()
