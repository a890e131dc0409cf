"""The app: three screens one key apart, each loaded when it is first shown."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import partial
from typing import TYPE_CHECKING, Any, ClassVar

from textual.app import App, SystemCommand
from textual.binding import Binding, BindingType
from textual.filter import LineFilter, NoColor
from textual.screen import Screen

from tourinv_tui.core.tournament import Tournament
from tourinv_tui.ui.ascii import AsciiFilter
from tourinv_tui.ui.dialogs.viewer import ViewerDialog
from tourinv_tui.ui.help import explained_bindings, help_for
from tourinv_tui.ui.settings import Settings
from tourinv_tui.ui.themes import DARK, TERMINAL, THEMES

if TYPE_CHECKING:
    from tourinv_tui.zeta.spec import Spec


class TourinvApp(App[None]):
    TITLE = "tourinv"
    CSS_PATH = "app.tcss"
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("1", "switch_mode('explore')", show=False, tooltip="Go to Explore"),
        Binding("2", "switch_mode('runs')", show=False, tooltip="Go to ζ runs"),
        Binding("3", "switch_mode('bounds')", show=False, tooltip="Go to Bounds"),
        Binding("colon", "command_palette", show=False, tooltip="Search all commands"),
        Binding("T", "next_theme", show=False, tooltip="Next theme: dark, light, the terminal's"),
        Binding("question_mark", "help", "help", tooltip="Help on what has the focus"),
        Binding("q", "quit", "quit", tooltip="Quit; ζ runs go on"),
    ]

    def __init__(
        self, *, screen: str = "explore", run_id: str | None = None, ascii_only: bool = False
    ) -> None:
        super().__init__()
        self.run_id = run_id
        """The run that the dashboard shows first."""
        self.settings = Settings()
        self._first_screen = screen
        self._ascii = [AsciiFilter()] if ascii_only else []
        self._no_colour = [NoColor()]
        self.animation_level = "none"  # Every frame of an animation would cross the SSH link.
        self.add_mode("explore", self._explore_screen)
        self.add_mode("runs", _runs_screen)
        self.add_mode("bounds", self._explore_screen)
        self._choose_theme()

    def _explore_screen(self) -> Screen[None]:
        return Screen()

    def _choose_theme(self) -> None:
        for theme in THEMES:
            self.register_theme(theme)
        few_colours = self.console.color_system == "standard"
        remembered = self.settings.get("theme")
        if remembered in self.available_themes and not self.no_color:
            self.theme = remembered
        else:
            self.theme = TERMINAL.name if few_colours or self.no_color else DARK.name

    def get_line_filters(self) -> Sequence[LineFilter]:
        return [*(self._no_colour if self.no_color else super().get_line_filters()), *self._ascii]

    async def on_mount(self) -> None:
        await self.switch_mode(self._first_screen)
        self.watch(self, "theme", lambda name: self.settings.set("theme", name), init=False)

    def get_system_commands(self, screen: Screen[Any]) -> Iterable[SystemCommand]:
        for active in explained_bindings(screen):
            run = partial(self.run_action, active.binding.action, active.node)
            yield SystemCommand(active.tooltip, f"Key: {self.get_key_display(active.binding)}", run)
        yield SystemCommand("More themes", "Choose from a list", self.action_change_theme)

    def action_next_theme(self) -> None:
        names = [theme.name for theme in THEMES]
        following = names.index(self.theme) + 1 if self.theme in names else 0
        self.theme = names[following % len(names)]

    def action_help(self) -> None:
        self.push_screen(ViewerDialog("Help", help_for(self.screen)))

    def explore_worst(self, tournament: Tournament, spec: Spec) -> None:
        """Open a run's tournament in Explore, with its packing."""


def _runs_screen() -> Screen[None]:
    from tourinv_tui.ui.runs.screen import RunsScreen

    return RunsScreen()
