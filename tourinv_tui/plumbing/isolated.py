"""Run a generator in a child process, so that it can be stopped at any instant.

Solvers and numba's compiler cannot be interrupted from Python, and would hold the interpreter lock
against the app. `multiprocessing` is avoided: it fails on Textual's redirected streams, and
re-imports a caller's script.
"""

import contextlib
import gc
import os
import pickle
import queue
import subprocess
import sys
import threading
import time
import traceback
from collections.abc import Callable, Generator, Iterable, Iterator
from typing import IO, Any, TypeVar, cast

from tourinv_tui.plumbing.control import Control, Progress
from tourinv_tui.plumbing.errors import TourinvError

Item = TypeVar("Item")

_POLL_SECONDS = 0.02
_DIED = "The computation's process ended without an answer; it may have run out of memory."
_BOOTSTRAP = (
    "import pickle, sys; sys.path[:] = pickle.load(sys.stdin.buffer);"
    f"from {__name__} import serve; serve()"
)


def stream(
    produce: Callable[..., Iterable[Item]],
    *arguments: object,
    control: Control | None = None,
    deadline: float | None = None,
    await_first: bool = False,
) -> Generator[Item, None, None]:
    """Yield what ``produce(*arguments, control)`` yields in a child process.

    The stream ends quietly, and the child with it, when `control` is cancelled, when
    `time.monotonic` passes `deadline`, or when the generator is closed. The child's progress
    reaches `control`, and its errors are raised here. `produce` must be importable.
    With `await_first`, the deadline waits for the first item, so that there is one to keep.
    """
    child = _Child((produce, arguments))
    try:
        # The loop needs a frame of its own: Ctrl+C on a loop's jump back can skip a `finally`
        # around it in the same frame (CPython issues 108214 and 130279).
        yield from _receive(child, control or Control(), deadline, await_first)
    finally:
        child.stop()


class _Child:
    """A process that works on one task, and the inbox that its messages reach."""

    def __init__(self, task: object) -> None:
        self.inbox: queue.SimpleQueue[tuple[str, Any]] = queue.SimpleQueue()
        self._process = subprocess.Popen(
            [sys.executable, "-P", "-c", _BOOTSTRAP],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            start_new_session=True,  # Ctrl+C is for the parent, which decides what to keep.
            env=os.environ | {"OPENBLAS_NUM_THREADS": "1"},
        )
        self._thread = threading.Thread(target=self._relay, args=(task,), daemon=True)
        self._thread.start()

    def stop(self) -> None:
        self._process.kill()
        self._process.wait()
        self._thread.join()

    def _relay(self, task: object) -> None:
        requests = cast(IO[bytes], self._process.stdin)
        replies = cast(IO[bytes], self._process.stdout)
        try:
            with requests, replies:
                pickle.dump(sys.path, requests)
                pickle.dump(task, requests)
                requests.flush()
                while True:
                    self.inbox.put(pickle.load(replies))
        except (EOFError, OSError, pickle.UnpicklingError):
            self.inbox.put(("error", TourinvError(_DIED)))
        except Exception as error:  # noqa: BLE001 - raised again on the caller's thread
            self.inbox.put(("error", error))


def _receive(
    child: _Child, control: Control, deadline: float | None, await_first: bool
) -> Iterator[Any]:
    while not control.cancelled:
        if deadline is not None and not await_first and time.monotonic() >= deadline:
            child.stop()
            arrived = [child.inbox.get() for _ in range(child.inbox.qsize())]
            yield from (payload for kind, payload in arrived if kind == "item")
            return
        try:
            kind, payload = child.inbox.get(timeout=_POLL_SECONDS)
        except queue.Empty:
            continue
        if kind == "item":
            await_first = False
            yield payload
        elif kind == "progress":
            control.report(payload.activity, payload.share)
        elif kind == "error":
            raise payload
        else:
            return


def serve() -> None:
    """The child's side of `stream`."""
    replies = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # A solver's own printing must not corrupt the replies.
    gc.set_threshold(100_000)  # Large results are millions of tuples, none of them garbage.

    def send(kind: str, payload: object = None) -> None:
        pickle.dump((kind, payload), replies)
        replies.flush()

    last_activity, last_sent = "", 0.0

    def send_progress(progress: Progress) -> None:
        nonlocal last_activity, last_sent
        now = time.monotonic()
        if progress.activity != last_activity or now - last_sent >= _POLL_SECONDS:
            last_activity, last_sent = progress.activity, now
            send("progress", progress)

    try:
        produce, arguments = pickle.load(sys.stdin.buffer)
        threading.Thread(target=_exit_with_parent, daemon=True).start()
        for item in produce(*arguments, Control(send_progress)):
            send("item", item)
        send("end")
    except TourinvError as error:
        send("error", error)
    except Exception:  # noqa: BLE001 - a bug; the parent raises it with this traceback
        send("error", RuntimeError(traceback.format_exc()))


def _exit_with_parent() -> None:
    with contextlib.suppress(OSError):
        os.read(0, 1)  # Returns only when the parent's end of the pipe closes.
    os._exit(1)
