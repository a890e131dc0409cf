"""Measuring how fast a run goes."""

from collections import deque


class RateMeter:
    """A count's growth a second, over the last minute or, if longer, the last twenty chunks."""

    _SECONDS = 60
    _CHUNKS = 20

    def __init__(self) -> None:
        self._marks: deque[tuple[float, float]] = deque()

    def mark(self, now: float, done: float) -> None:
        self._marks.append((now, done))
        while len(self._marks) > self._CHUNKS and now - self._marks[0][0] > self._SECONDS:
            self._marks.popleft()

    def rate(self, now: float) -> float | None:
        """The recent rate, or None if it is too early to tell. It falls while no chunk ends."""
        if len(self._marks) < 3 or now - self._marks[0][0] < 1:
            return None
        (then, before), (_, after) = self._marks[0], self._marks[-1]
        return (after - before) / (now - then)
