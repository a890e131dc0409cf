"""Undo and redo without limit, and whether quitting now would lose work."""

from tourinv_tui.explore.exploration import Edit, Exploration


class History:
    """The current exploration, with those before it and those that were undone."""

    def __init__(self, first: Exploration) -> None:
        self.current = first
        """The state on show. Set it directly for a change not worth an undo, such as a step."""
        self._past: list[Exploration] = []
        self._undone: list[Exploration] = []
        self._saved: dict[Edit | None, int] = {}
        """For each edit that was saved, how many of the user's own steps went with it."""

    def record(self, state: Exploration) -> None:
        """Make `state` current, as a change that can be undone."""
        self._past.append(self.current)
        self._undone.clear()
        self.current = state

    def undo(self) -> bool:
        """Go back one change, and return whether there was one."""
        return self._shift(self._past, self._undone)

    def redo(self) -> bool:
        """Repeat the last change that was undone, and return whether there was one."""
        return self._shift(self._undone, self._past)

    def _shift(self, source: list[Exploration], sink: list[Exploration]) -> bool:
        if not source:
            return False
        sink.append(self.current)
        self.current = source.pop()
        return True

    def mark_saved(self, state: Exploration) -> None:
        """Note that the work in `state` is on disk."""
        if state.edit:
            self._saved[state.edit] = max(state.own_steps, self._saved.get(state.edit, 0))

    @property
    def unsaved(self) -> list[Exploration]:
        """For each graph with work by hand that has not been saved, the state that has most.

        That need not be the latest: a new plan keeps the edits to a graph, but drops the
        user's moves. The graph that was worked on last comes first.
        """
        fullest: dict[Edit, Exploration] = {}
        for state in (self.current, *reversed(self._past)):
            if state.edit:
                later = fullest.setdefault(state.edit.first, state)
                if state.edit is later.edit and state.own_steps > later.own_steps:
                    fullest[state.edit.first] = state
        return [s for s in fullest.values() if s.own_steps > self._saved.get(s.edit, -1)]
