"""The app: three screens one key apart, each loaded when it is first shown."""

import asyncio
from collections.abc import Callable, Sequence
from functools import cached_property, partial
from importlib import import_module
from pathlib import Path
from typing import ClassVar, cast

from textual import events, work
from textual.app import App
from textual.binding import Binding, BindingType
from textual.filter import LineFilter, NoColor
from textual.screen import Screen

from tourinv_tui.explore.exploration import Exploration
from tourinv_tui.explore.opening import Opened, Request, first_sample, open_request
from tourinv_tui.explore.scores import Scores
from tourinv_tui.plumbing.text import first_few, printable
from tourinv_tui.ui import rescue
from tourinv_tui.ui.ascii import AsciiFilter
from tourinv_tui.ui.base import MainScreen
from tourinv_tui.ui.dialogs.choice import Choice, ChoiceDialog
from tourinv_tui.ui.dialogs.commands import CommandDialog
from tourinv_tui.ui.dialogs.confirm import ConfirmDialog
from tourinv_tui.ui.dialogs.viewer import ViewerDialog
from tourinv_tui.ui.explore.screen import ExploreScreen
from tourinv_tui.ui.help import explained_bindings, help_for
from tourinv_tui.ui.messages import OpenInExplore, Wish
from tourinv_tui.ui.settings import Settings
from tourinv_tui.ui.themes import DARK, TERMINAL, THEMES
from tourinv_tui.ui.typeahead import Keystroke, Typeahead

_FOLDER = Path(__file__).resolve().parent
_SECONDS_BEFORE_THE_REST = 0.3  # The first screen comes first.


def _screen_keys(key: str, mode: str, tooltip: str) -> list[Binding]:
    """A screen's key. The key bar shows it only as the way back to where a wish came from."""
    return [
        Binding(key, f"go_back('{mode}')", "back", tooltip=f"Back to {mode.title()}"),
        Binding(key, f"go('{mode}')", show=False, tooltip=tooltip),
    ]


class TourinvApp(App[None]):
    TITLE = "tourinv"
    # Textual would parse all the stylesheets again for each screen that brought its own.
    CSS_PATH = [_FOLDER / "app.tcss", *sorted(_FOLDER.glob("*/screen.tcss"))]  # noqa: RUF012
    BINDINGS: ClassVar[list[BindingType]] = [
        *_screen_keys("1", "explore", "Go to Explore"),
        *_screen_keys("2", "runs", "Go to Runs: ζ, the census and sweeps"),
        *_screen_keys("3", "proof", "Go to Proof: the paper's argument, on this tournament"),
        Binding("colon", "command_palette", show=False, tooltip="Search all commands"),
        Binding("T", "next_theme", show=False, tooltip="Next theme: dark, light, the terminal's"),
        Binding("question_mark", "help", "help", tooltip="Help on what has the focus"),
        Binding("ctrl+z", "suspend_process", show=False, priority=True, tooltip="Suspend the app"),
        Binding("ctrl+c", "help_quit", show=False, priority=True),
        Binding("ctrl+q", "quit", show=False, priority=True),
        Binding("q", "quit", "quit", tooltip="Quit; runs go on"),
    ]

    def __init__(
        self,
        first: Opened | Request | None = None,
        *,
        screen: str = "explore",
        run_id: str | None = None,
        ascii_only: bool = False,
    ) -> None:
        """Explore shows `first`. A mere request is opened in the app, which can ask about it."""
        super().__init__()
        self.settings = Settings()
        self._first, self._first_screen = first, screen
        self._explore: ExploreScreen | None = None
        self._came_from: str | None = None
        self._styled_in: dict[str, str] = {}
        """For each screen, the theme that it was last styled in."""
        self._last_question: ConfirmDialog | None = None
        self._ascii = [AsciiFilter()] if ascii_only else []
        self._no_colour = [NoColor()]
        self._typeahead = Typeahead(self, partial(self.call_later, self._pass_on))
        self.animation_level = "none"  # Every frame of an animation would cross the SSH link.
        self.add_mode("explore", self._explore_screen)
        self.add_mode("runs", partial(_runs_screen, run_id))
        self.add_mode("proof", _proof_screen)
        self._choose_theme()

    @cached_property
    def _opened(self) -> Opened:
        first = self._first
        return first if isinstance(first, Opened) else open_request(Request(first_sample()))

    @property
    def explored(self) -> Exploration:
        """What Explore holds, or will hold when it is first shown."""
        return self._explore.session.state if self._explore else self._opened.state

    def explored_scores(self, k: int) -> Scores | None:
        """What Explore knows of inv_k of its graph."""
        return (
            self._explore.session.scoreboard.of(self.explored.graph, k) if self._explore else None
        )

    def _explore_screen(self) -> Screen[None]:
        first_visit = not self.settings.get("welcomed")
        if first_visit:
            self.settings.set("welcomed", "yes")
        self._explore = ExploreScreen(self._opened, first_visit=first_visit)
        return self._explore

    def _choose_theme(self) -> None:
        for theme in THEMES:
            self.register_theme(theme)
        few_colours = self.console.color_system == "standard"
        remembered = self.settings.get("theme")
        if remembered in self.available_themes and not self.no_color:
            self.theme = remembered
        else:
            self.theme = TERMINAL.name if few_colours or self.no_color else DARK.name

    def refresh_css(self, animate: bool = True) -> None:
        """Style the screen anew only for a new theme. Textual asks twice for each new screen."""
        if self._styled_in.get(self.current_mode) != self.theme:
            self._styled_in[self.current_mode] = self.theme
            super().refresh_css(animate)

    def delay_update(self, delay: float = 0.001) -> None:
        """Draw a new screen as soon as it is laid out. Textual would wait 50 ms."""
        super().delay_update(delay)

    def get_line_filters(self) -> Sequence[LineFilter]:
        return [*(self._no_colour if self.no_color else super().get_line_filters()), *self._ascii]

    async def on_event(self, event: events.Event) -> None:
        if isinstance(event, events.MouseEvent) and self._is_over_nothing(event):
            return
        if not isinstance(event, Keystroke):
            await super().on_event(event)
        elif event.is_forwarded:
            await self._pass_on(event)
        else:
            self._typeahead.add(event)

    def _is_over_nothing(self, event: events.MouseEvent) -> bool:
        """Whether its widget has gone since the last layout, which Textual does not expect."""
        if not self.screen_stack:
            return True
        under = self.screen.get_widgets_at(event.x, event.y)
        return not event.is_forwarded and any(not widget.is_attached for widget, _ in under)

    async def _pass_on(self, key: Keystroke) -> None:
        if self.screen_stack:  # A key can still be on its way while the app closes.
            await super().on_event(key)

    def get_key_display(self, binding: Binding) -> str:
        """A key's name in the key bar. Many fonts have no ⏎, and not everyone reads it."""
        return super().get_key_display(binding).replace("⏎", "enter")

    @work(name="keys")
    async def _deliver_keys(self) -> None:
        await self._typeahead.run()

    async def on_mount(self) -> None:
        await self.action_go(self._first_screen)
        self._deliver_keys()
        self.watch(self, "theme", lambda name: self.settings.set("theme", name), init=False)
        if isinstance(self._first, Request):
            self.post_message(OpenInExplore(self._first))
        if kept := rescue.take_news(self.settings):
            self.notify(printable(kept), timeout=30, markup=False)
        self.set_timer(_SECONDS_BEFORE_THE_REST, self._prepare_the_rest)

    @work(name="preparing")
    async def _prepare_the_rest(self) -> None:
        """Load the other screens off the UI thread, and then watch for runs that end."""
        for module in ("runs.notices", "proof.screen", "runs.screen"):
            await asyncio.to_thread(import_module, f"{__package__}.{module}")
        from tourinv_tui.ui.runs.notices import watch_for_endings

        watch_for_endings(self)

    def action_command_palette(self) -> None:
        if self.screen.is_modal:
            return
        commands = [
            Choice(
                partial(self.run_action, active.binding.action, active.node),
                self.get_key_display(active.binding),
                active.tooltip,
            )
            for active in explained_bindings(self.screen)
        ]
        commands.append(Choice(partial(self.run_action, "change_theme"), "", "More themes"))

        def run_chosen(command: Callable[[], object] | None) -> None:
            if command:
                self.call_later(command)

        self.push_screen(CommandDialog(commands), run_chosen)

    def action_change_theme(self) -> None:
        def choose(name: str | None) -> None:
            self.theme = name or self.theme

        names = sorted(self.available_themes)
        choices = [Choice(name, name) for name in names]
        self.push_screen(ChoiceDialog("Theme", choices, start=names.index(self.theme)), choose)

    def action_next_theme(self) -> None:
        names = [theme.name for theme in THEMES]
        following = names.index(self.theme) + 1 if self.theme in names else 0
        self.theme = names[following % len(names)]

    def action_help(self) -> None:
        self.push_screen(ViewerDialog("Help", help_for(self.screen)))

    async def action_go(self, mode: str, came_from: str | None = None) -> None:
        if mode != self.current_mode and self.screen_stack:  # A closing app has no screens.
            self._came_from = came_from
            self._styled_in.setdefault(mode, self.theme)
            await self.switch_mode(mode)
            self.refresh_bindings()

    async def action_go_back(self, mode: str) -> None:
        await self.action_go(mode)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        return action != "go_back" or parameters == (self._came_from,)

    async def on_wish(self, wish: Wish) -> None:
        await self.action_go(wish.MODE, came_from=self.current_mode)
        for screen in self.screen_stack[:1]:
            cast(MainScreen, screen).open(wish)

    async def on_go_back(self) -> None:
        if self._came_from:
            await self.action_go(self._came_from)

    @property
    def unsaved(self) -> list[Exploration]:
        return self._explore.session.history.unsaved if self._explore else []

    def action_help_quit(self) -> None:
        """Answer Ctrl+C: copy the selected text, or else say how to quit."""
        selected = self.screen.get_selected_text() or getattr(self.focused, "selected_text", "")
        if selected:
            self.copy_to_clipboard(selected)
        elif self.screen.is_modal:
            self.notify("Press Esc to close this, and then press q to quit.")
        else:
            self.notify("Press q to quit. Esc cancels work in progress.")

    async def action_quit(self) -> None:
        def leave(sure: bool | None) -> None:
            if sure:
                self.exit()

        if not self.unsaved:
            self.exit()
        elif self.screen is not self._last_question:
            names = first_few([state.name for state in self.unsaved])
            question = (
                f"Your edits and moves in {names} are not saved. On Explore, [w] saves "
                "what is shown, and [u] goes back to earlier work.\n\nQuit all the same?"
            )
            self._last_question = ConfirmDialog("Quit", question)
            self.push_screen(self._last_question, leave)


def _runs_screen(first_run: str | None) -> Screen[None]:
    from tourinv_tui.ui.runs.screen import RunsScreen

    return RunsScreen(first_run)


def _proof_screen() -> Screen[None]:
    from tourinv_tui.ui.proof.screen import ProofScreen

    return ProofScreen()
