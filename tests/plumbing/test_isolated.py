import os
import signal
import threading
import time

import psutil
import pytest

from tests.support.processes import needs_ctrl_c
from tourinv_tui.formats.errors import UndecidedPairs
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.errors import TourinvError
from tourinv_tui.plumbing.isolated import stream


def count_then(ending, control):
    control.report("Counting", 0.5)
    print("A solver's own chatter")
    yield from (1, 2)
    if ending == "doubt":
        raise UndecidedPairs(1, [("a", "b")], "a matrix")
    if ending == "death":
        os._exit(9)


def test_items_and_progress_arrive():
    reports = []
    assert list(stream(count_then, "", control=Control(reports.append))) == [1, 2]
    assert list(map(str, reports)) == ["Counting… 50%"]


def test_an_error_arrives_whole():
    with pytest.raises(UndecidedPairs, match="a – b") as raised:
        list(stream(count_then, "doubt"))
    assert raised.value.pairs == (("a", "b"),)


def test_a_death_is_not_taken_for_the_end():
    with pytest.raises(TourinvError, match="ended without an answer"):
        list(stream(count_then, "death"))


def own_pid_then_silence(control):
    yield os.getpid()
    time.sleep(600)


@needs_ctrl_c
def test_ctrl_c_between_two_polls_ends_the_child():
    items = stream(own_pid_then_silence)
    child = next(items)
    # Delivered to another thread, the signal is acted on only once the wait for an item is over.
    interrupt = threading.Timer(0.1, signal.raise_signal, [signal.SIGINT])
    with pytest.raises(KeyboardInterrupt):  # noqa: PT012 - it may come as soon as the timer starts
        interrupt.start()
        next(items)
    assert not psutil.pid_exists(child)
