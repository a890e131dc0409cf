"""Textual's terminal driver, made to survive any input, to write less, and to suspend cleanly."""

import os
import select
import signal
import time
from types import FrameType

from textual._xterm_parser import XTermParser
from textual.drivers.linux_driver import LinuxDriver

from tourinv_tui.ui.keyboard import InputDecoder
from tourinv_tui.ui.sgr import shortened_frame

_PAUSE_SECONDS = 0.1
_READ_BYTES = 4096


def in_background() -> bool:
    """Whether a shell has given the terminal to another job."""
    try:
        return os.tcgetpgrp(0) != os.getpgrp()
    except OSError:  # The terminal is gone, or is not this session's.
        return False


class TerminalDriver(LinuxDriver):
    def start_application_mode(self) -> None:
        signal.signal(signal.SIGCONT, signal.SIG_DFL)  # Textual's would start a second reader.
        self._loop.add_signal_handler(signal.SIGTSTP, self._suspend)
        super().start_application_mode()  # type: ignore[no-untyped-call]

    def write(self, data: str) -> None:
        super().write(shortened_frame(data))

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
        self._app.call_later(self._app.refresh, layout=True)
        if not continued:
            self._app.notify("No shell started this app, so Ctrl+Z has none to return to.")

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
