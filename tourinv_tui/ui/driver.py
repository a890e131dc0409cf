"""Textual's terminal driver, made to survive any input, to write less, and to suspend cleanly.

This is the only module that uses a private part of Textual. The app starts without it if it must.
"""

import asyncio
import os
import re
import select
import signal
import time
from types import FrameType
from typing import Any

from textual._xterm_parser import XTermParser
from textual.app import App
from textual.drivers.linux_driver import LinuxDriver

from tourinv_tui.plumbing.platforms import in_background
from tourinv_tui.ui.keyboard import InputDecoder
from tourinv_tui.ui.sgr import shortened_frame

_PAUSE_SECONDS = 0.1
_READ_BYTES = 4096
_KEY_PROTOCOL_REQUEST = re.compile(r"\x1b\[>\d+u")
_PLAIN_KEYS = "\x1b[>0u"


class TerminalDriver(LinuxDriver):
    def __init__(self, app: App[Any], **options: Any) -> None:
        super().__init__(app, **options)
        self._owner = app

    def start_application_mode(self) -> None:
        signal.signal(signal.SIGCONT, signal.SIG_DFL)  # Textual's would start a second reader.
        asyncio.get_running_loop().add_signal_handler(signal.SIGTSTP, self._suspend)
        super().start_application_mode()  # type: ignore[no-untyped-call]

    def write(self, data: str) -> None:
        # Under kitty's key protocol, several terminals drop what a dead key or an input method
        # composes (Textualize/textual#6561). No key of the app needs that protocol.
        super().write(
            _PLAIN_KEYS if _KEY_PROTOCOL_REQUEST.fullmatch(data) else shortened_frame(data)
        )

    def _suspend(self) -> None:
        """Stop the whole job, as the terminal would, and take the screen back afterwards.

        Textual stops only its own process, and with SIGSTOP, which freezes the app for good where
        no shell can resume it (``ssh -t HOST tourinv``). There, the kernel ignores SIGTSTP.
        """
        continued = False

        def note_continuing(_number: int, _frame: FrameType | None) -> None:
            nonlocal continued
            continued = True

        self.suspend_application_mode()
        signal.signal(signal.SIGCONT, note_continuing)
        signal.signal(signal.SIGTSTP, signal.SIG_DFL)
        os.killpg(0, signal.SIGTSTP)
        while in_background():  # After `bg`.
            time.sleep(_PAUSE_SECONDS)  # `kill %1` also continues the job: let its signal act.
            if in_background():
                os.killpg(0, signal.SIGTTOU)
        self.resume_application_mode()
        self._owner.call_later(self._owner.refresh, layout=True)
        if not continued:
            self._owner.notify("No shell started this app, so Ctrl+Z has none to return to.")

    def run_input_thread(self) -> None:
        decoder, parser = InputDecoder(), XTermParser()
        while not self.exit_event.is_set():
            data = self._read()
            if data == b"":
                # The kernel's own SIGHUP reaches only the terminal's foreground processes.
                os.kill(os.getpid(), signal.SIGHUP)
                return
            for character in decoder.flush() if data is None else decoder.decode(data):
                try:
                    for event in parser.feed(character):
                        self.process_message(event)
                except (ValueError, ArithmeticError, LookupError):  # A sequence of absurd numbers.
                    parser = XTermParser()
            for event in parser.tick():
                self.process_message(event)

    def _read(self) -> bytes | None:
        """The next bytes: None after a pause, and empty if the terminal has gone away."""
        try:
            # On macOS, `poll` and `kqueue` do not work on /dev/tty.
            if select.select([self.fileno], [], [], _PAUSE_SECONDS)[0]:
                return os.read(self.fileno, _READ_BYTES)
        except BlockingIOError:  # Another program took the bytes first.
            pass
        except OSError:
            return b""
        return None
