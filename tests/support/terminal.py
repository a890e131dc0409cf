"""A real process on a real pseudo-terminal, whose screen an emulator keeps."""

import contextlib
import fcntl
import os
import re
import select
import struct
import subprocess
import sys
import termios
import time

import pyte

COMMAND = [sys.executable, "-m", "tourinv_tui"]
KEYS = {
    "right": "\x1b[C",
    "left": "\x1b[D",
    "up": "\x1b[A",
    "down": "\x1b[B",
    "home": "\x1b[H",
    "end": "\x1b[F",
    "enter": "\r",
    "escape": "\x1b",
    "tab": "\t",
}
_MODE_CHANGE = re.compile(rb"\x1b\[\?(\d+)([hl])")
_KEY_PROTOCOL = re.compile(rb"\x1b\[[<>]\d*u")
_MODES_NORMALLY_ON = {7, 25}  # Line wrapping and the cursor.


def _take_terminal():
    fcntl.ioctl(2, termios.TIOCSCTTY, 0)


class Terminal:
    """Runs `tourinv ARGUMENTS`, or `command`. Use it in a `with`, which ends the process."""

    def __init__(self, *arguments, size=(80, 24), environment=None, command=COMMAND, stdin=None):
        self.received = bytearray()
        self.screen = pyte.Screen(*size)
        self._emulator = pyte.ByteStream(self.screen)
        self._near, far = os.openpty()
        self.resize(*size)
        unset = {"NO_COLOR", "COLUMNS", "LINES"}
        inherited = {name: value for name, value in os.environ.items() if name not in unset}
        usual = {"TERM": "xterm-256color", "COLORTERM": "truecolor", "LC_ALL": "C.UTF-8"}
        chosen = inherited | usual | (environment or {})
        self.process = subprocess.Popen(
            [*command, *map(str, arguments)],
            stdin=far if stdin is None else stdin,
            stdout=far,
            stderr=far,
            env={name: value for name, value in chosen.items() if value is not None},
            start_new_session=True,
            preexec_fn=_take_terminal,
        )
        os.close(far)

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.process.kill()
        self.process.wait()
        self.hang_up()

    @property
    def text(self):
        return "\n".join(self.screen.display)

    def resize(self, columns, rows):
        self.screen.resize(rows, columns)
        fcntl.ioctl(self._near, termios.TIOCSWINSZ, struct.pack("HHHH", rows, columns, 0, 0))

    def press(self, *keys):
        """Send named keys, text to type, or raw bytes."""
        for key in keys:
            os.write(self._near, key if isinstance(key, bytes) else KEYS.get(key, key).encode())

    def paste(self, text):
        """Paste as a terminal does: bracketed, and with carriage returns between the lines."""
        self.press("\x1b[200~" + text.replace("\n", "\r") + "\x1b[201~")

    @property
    def modes(self):
        """The private modes that differ from a shell's, such as 1049 for the alternate screen."""
        last = {int(mode): on == b"h" for mode, on in _MODE_CHANGE.findall(self.received)}
        return {mode for mode, on in last.items() if on != (mode in _MODES_NORMALLY_ON)}

    @property
    def echoes(self):
        return bool(termios.tcgetattr(self._near)[3] & termios.ECHO)

    def until(self, condition, timeout=60, complaint="waited in vain"):
        """Read until the condition holds."""
        deadline = time.monotonic() + timeout
        while not condition():
            assert time.monotonic() < deadline, f"{complaint} at:\n{self.text}"
            if not self.read(0.05):
                time.sleep(0.01)

    def click_on(self, text, offset=0, times=1):
        """Press and release the left button, as xterm reports it."""
        self.wait_for(text)
        row, line = next((y, line) for y, line in enumerate(self.screen.display) if text in line)
        place = f"{line.index(text) + offset + 1};{row + 1}"
        self.press(f"\x1b[<0;{place}M\x1b[<0;{place}m" * times)

    def read(self, timeout):
        """Take in what arrives next, and return how many bytes it was."""
        if not select.select([self._near], [], [], timeout)[0]:
            return 0
        data = b""
        with contextlib.suppress(OSError):  # The process has ended.
            data = os.read(self._near, 1 << 16)
        self._take(data)
        return len(data)

    def _take(self, data):
        self.received += data
        # The emulator knows no sequences for the keyboard protocols, and would print them.
        self._emulator.feed(_KEY_PROTOCOL.sub(b"", data))

    def time_to_quiet(self, key, quiet=0.25):
        """Press a key, and return how long it was until the last byte of the answer."""
        start = last = time.monotonic()
        self.press(key)
        data = b""
        while select.select([self._near], [], [], quiet if data else 60)[0]:
            data += os.read(self._near, 1 << 16)
            last = time.monotonic()
        self._take(data)
        return last - start

    def read_for(self, seconds):
        """Keep reading that long, and return how many bytes arrived."""
        deadline, total = time.monotonic() + seconds, 0
        while (left := deadline - time.monotonic()) > 0:
            total += self.read(left)
        return total

    def wait_for(self, expected, timeout=60):
        """Read until the screen shows the text, and return how long that took."""
        start = time.monotonic()
        self.until(lambda: expected in self.text, timeout, f"no {expected!r}")
        return time.monotonic() - start

    def wait_for_exit(self, timeout=60):
        deadline = time.monotonic() + timeout
        while self.process.poll() is None:
            assert time.monotonic() < deadline, f"still running:\n{self.text}"
            self.read(0.05)
        while self.read(0):
            pass
        return self.process.returncode

    def hang_up(self):
        """Close the terminal, as a lost connection does."""
        if self._near is not None:
            os.close(self._near)
            self._near = None
