"""Works out the site's audits on the other processors, while the site's other pages are written."""

import gc
import multiprocessing
import os
import signal
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from functools import partial

from rorolex.corpus.loading import load
from rorolex.publication.site import results_for
from rorolex.reports.site.library import pages_of

MOST_WORKERS = 4  # each holds its own copy of the law


def _start(garbage_thresholds: tuple[int, int, int]) -> None:
    gc.set_threshold(*garbage_thresholds)
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent hears an interruption, and ends its workers


def _work(folders: Sequence[str], path: str) -> None:
    law = load(folders)
    results_for(law, pages_of(law)[path])


@contextmanager
def audits_ahead(folders: Sequence[str]) -> Iterator[None]:
    """The workers begin with the last audit, and leave their results in the cache. Nothing waits for them."""
    workers = min((os.cpu_count() or 1) - 1, MOST_WORKERS)
    slow = [path for path, page in pages_of(load(folders)).items() if page.template in ("audit", "changes", "gaps")]
    with ExitStack() as stack:
        if workers:
            with suppress(OSError):  # where no process can be started, the site only takes longer
                pool = multiprocessing.get_context("spawn").Pool(workers, _start, [gc.get_threshold()])
                stack.enter_context(pool)
                pool.map_async(partial(_work, folders), slow[::-1], chunksize=1)
        yield
