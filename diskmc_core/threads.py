"""Run numpy work on several cores. Large array operations release the interpreter."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor, wait
from typing import TypeVar

Item = TypeVar("Item")
Answer = TypeVar("Answer")

#: Each worker holds a few dense blocks, and beyond four they mostly wait for the interpreter.
WORKERS = min(4, os.cpu_count() or 1)


def in_parallel(work: Callable[[Item], Answer], items: Iterable[Item]) -> list[Answer]:
    """Map `work` over items, in order. The first exception stops the items not yet begun."""
    items = list(items)
    if len(items) < 2:
        return [work(item) for item in items]
    pool = ThreadPoolExecutor(WORKERS)
    try:
        return list(pool.map(work, items))
    finally:
        pool.shutdown(cancel_futures=True)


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
