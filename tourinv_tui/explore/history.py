"""Undo and redo without limit, and whether quitting now would lose work."""

from tourinv_tui.explore.exploration import Exploration


class History:
    def __init__(self, first: Exploration) -> None:
        self.current = first
        """Set it directly for a change that is not worth an undo, such as moving the cursor."""
        self._past: list[Exploration] = []
        self._undone: list[Exploration] = []
        self._saved_edit: object | None = None

    def record(self, state: Exploration) -> None:
        self._past.append(self.current)
        self._undone.clear()
        self.current = state

    def undo(self) -> bool:
        return self._shift(self._past, self._undone)

    def redo(self) -> bool:
        return self._shift(self._undone, self._past)

    def _shift(self, source: list[Exploration], sink: list[Exploration]) -> bool:
        if not source:
            return False
        sink.append(self.current)
        self.current = source.pop()
        return True

    def mark_saved(self, state: Exploration) -> None:
        self._saved_edit = state.edit or self._saved_edit

    @property
    def unsaved(self) -> Exploration | None:
        """The state that holds the latest work by hand, unless that has been saved.

        It need not be the current one: the user may have opened another tournament since.
        """
        edited = [state for state in (*self._past, self.current) if state.edit]
        if not edited or edited[-1].edit is self._saved_edit:
            return None
        # A new recipe keeps the edits to a tournament, but drops the user's moves.
        same_work = [state for state in edited if state.edit is edited[-1].edit]
        return max(reversed(same_work), key=lambda state: state.own_steps)
