"""Turns Ctrl-C, SIGTERM and a closed terminal into an orderly stop, which hands jobs back."""

import signal
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager


@contextmanager
def stop_signal() -> Iterator[Callable[[], None]]:
    """Catches those signals during the block, and gives a function that waits until one comes."""
    has_come = False

    def on_signal(_number: int, _frame: object) -> None:
        nonlocal has_come
        has_come = True

    def wait() -> None:
        while not has_come:
            time.sleep(0.1)

    previous_handlers = {}
    for number in _signals_to_catch():
        previous_handlers[number] = signal.signal(number, on_signal)
    try:
        yield wait
    finally:
        for number, handler in previous_handlers.items():
            signal.signal(number, handler)


def _signals_to_catch() -> list[signal.Signals]:
    numbers = [signal.SIGINT, signal.SIGTERM]
    # Under nohup, SIGHUP is ignored, and must stay so.
    if sys.platform != "win32" and signal.getsignal(signal.SIGHUP) != signal.SIG_IGN:
        numbers.append(signal.SIGHUP)
    return numbers
