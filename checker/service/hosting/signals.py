"""Ctrl-C, SIGTERM and a closed terminal ask for an orderly stop, in which jobs are handed back."""

import signal
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager


@contextmanager
def stop_signal() -> Iterator[Callable[[], None]]:
    """Gives a function that returns once one of the signals has come."""
    received: list[int] = []
    numbers = [signal.SIGINT, signal.SIGTERM]
    # Under nohup it is ignored, and stays so.
    if sys.platform != "win32" and signal.getsignal(signal.SIGHUP) != signal.SIG_IGN:
        numbers.append(signal.SIGHUP)
    before = {
        number: signal.signal(number, lambda number, _frame: received.append(number))
        for number in numbers
    }

    def wait() -> None:
        while not received:
            time.sleep(0.1)

    try:
        yield wait
    finally:
        for number, handler in before.items():
            signal.signal(number, handler)
