"""Jobs: async functions that belong to a widget, and run their slow parts on other threads."""

import asyncio
import contextlib
import threading
import time
import types
from collections.abc import AsyncIterator, Awaitable, Callable, Generator, Iterable
from contextvars import ContextVar
from typing import Any, TypeVar, cast

from textual.screen import Screen
from textual.widget import Widget
from textual.worker import Worker

from tourinv_tui.plumbing.control import Control, Progress
from tourinv_tui.plumbing.errors import TourinvError
from tourinv_tui.plumbing.text import printable_lines

Item = TypeVar("Item")

_SECONDS_BETWEEN_REPORTS = 0.2
_job_name: ContextVar[str] = ContextVar("job_name")


class Jobs:
    """A widget's named jobs. Starting one cancels the previous job of that name.

    A job never resumes once its owner has begun to close, so it may draw after any `await`.
    """

    def __init__(self, owner: Widget, on_change: Callable[[], object] = lambda: None) -> None:
        self._owner = owner
        self._on_change = on_change
        self._workers: dict[str, Worker[None]] = {}
        self._activities: dict[Control, tuple[str, Progress]] = {}

    @property
    def progress(self) -> Progress | None:
        """The progress of the newest background work, if there is any."""
        return next((progress for _, progress in reversed(self._activities.values())), None)

    def is_running(self, name: str) -> bool:
        worker = self._workers.get(name)
        return worker is not None and not (worker.is_finished or worker.is_cancelled)

    def start(self, name: str, flow: Callable[[], Awaitable[object]]) -> None:
        """Run `flow` as the job `name`. A `TourinvError` that it raises is shown to the user."""

        async def guarded() -> None:
            _job_name.set(name)
            try:
                await _cancelled_when(self._owner_is_closing, flow)
            except TourinvError as error:
                cause = printable_lines(str(error))
                self._owner.notify(cause, severity="error", timeout=12, markup=False)

        self.cancel(name)
        self._workers[name] = self._owner.run_worker(guarded, name=name, group=name)

    def _owner_is_closing(self) -> bool:
        # Textual cancels a widget's workers only after it has removed the widget's children.
        return not (self._owner.is_running and self._owner.app.is_running)

    def cancel(self, name: str) -> None:
        if name in self._workers:
            self._workers.pop(name).cancel()

    def cancel_others(self, name: str) -> None:
        """Cancel the job `name`, unless that job is the caller."""
        if _job_name.get(None) != name:
            self.cancel(name)

    def cancel_background_work(self) -> bool:
        """Cancel each job that waits for background work, and return whether there was one."""
        names = {name for name, _ in self._activities.values()}
        for name in names:
            self.cancel(name)
        return bool(names)

    async def ask(self, dialog: Screen[Item]) -> Item:
        """Show a dialog and return its answer. Call this from within a job."""
        return await self._owner.app.push_screen_wait(dialog)

    async def call(self, activity: str, work: Callable[[Control], Item]) -> Item:
        """Return the result of `work`, computed on another thread. Call this from within a job."""
        (result,) = [item async for item in self.stream(activity, lambda control: [work(control)])]
        return result

    async def stream(
        self, activity: str, produce: Callable[[Control], Iterable[Item]]
    ) -> AsyncIterator[Item]:
        """Yield the items of `produce`, run on another thread. Call this from within a job."""
        relay = _Relay(produce)
        name = _job_name.get()
        kind, payload = "progress", Progress(activity)
        try:
            while kind != "end":
                if kind == "progress":
                    self._activities[relay.control] = (name, payload)
                    self._on_change()
                kind, received = await relay.inbox.get()
                if kind == "error":
                    raise received
                if kind == "item":
                    yield received
                else:
                    payload = received
        finally:
            relay.control.cancel()
            del self._activities[relay.control]
            if not self._owner_is_closing():
                self._on_change()


@types.coroutine
def _cancelled_when(
    condition: Callable[[], bool], flow: Callable[[], Awaitable[object]]
) -> Generator[Any, None, None]:
    """Await `flow()`, but raise `CancelledError` in it if `condition` holds when it resumes."""
    if condition():
        return
    steps = flow().__await__()
    interruption: BaseException | None = None
    while True:
        try:
            awaited = steps.throw(interruption) if interruption else steps.send(None)
        except StopIteration:
            return
        try:
            yield awaited
            interruption = None
        except BaseException as thrown:  # noqa: BLE001 - passed on to the flow
            interruption = thrown
        if condition():
            # Through the task, or an `asyncio.timeout` in the flow could take it for its own.
            cast(asyncio.Task[None], asyncio.current_task()).cancel()
            interruption = asyncio.CancelledError()


class _Relay:
    """Carries a thread's items and progress to the event loop.

    The thread is a daemon, unlike Textual's own, so that quitting never waits for it.
    """

    def __init__(self, produce: Callable[[Control], Iterable[object]]) -> None:
        self.inbox: asyncio.Queue[tuple[str, Any]] = asyncio.Queue()
        self.control = Control(self._report)
        self._loop = asyncio.get_running_loop()
        self._next_report = 0.0
        threading.Thread(target=self._work, args=(produce,), daemon=True).start()

    def _work(self, produce: Callable[[Control], Iterable[object]]) -> None:
        try:
            for item in produce(self.control):
                self._send("item", item)
        except Exception as error:  # noqa: BLE001 - raised again in the job
            self._send("error", error)
        else:
            self._send("end", None)

    def _report(self, progress: Progress) -> None:
        if time.monotonic() >= self._next_report:
            self._next_report = time.monotonic() + _SECONDS_BETWEEN_REPORTS
            self._send("progress", progress)

    def _send(self, kind: str, payload: object) -> None:
        with contextlib.suppress(RuntimeError):  # The app has quit, and its loop is closed.
            self._loop.call_soon_threadsafe(self.inbox.put_nowait, (kind, payload))
