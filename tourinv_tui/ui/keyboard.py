"""From the bytes that a terminal sends to the text that Textual's parser understands."""

import codecs
import re

_FALLBACK = "tourinv-latin-1"
_CSI = b"\x1b["
# The original mouse report is ESC [ M and three raw bytes: button, column and row, each plus 32.
_OLD_REPORT = re.compile(rb"\x1b\[M(...)", re.DOTALL)
_UNFINISHED_OLD_REPORT = re.compile(rb"(?<=\x1b\[)M.{0,2}\Z", re.DOTALL)
_OFFSET = 32
_BUTTON_BITS, _MOTION_OR_WHEEL = 0b11, 0b1100000


def _as_latin_1(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    stray = error.object[error.start : error.end].decode("latin-1")
    return "".join(filter(str.isprintable, stray)), error.end


codecs.register_error(_FALLBACK, _as_latin_1)


class InputDecoder:
    """Decodes UTF-8, reads stray bytes as Latin-1, and rewrites old mouse reports as SGR ones.

    >>> InputDecoder().decode(b"\\xe9a\\x1b[M \\x84*")
    'éa\\x1b[<0;100;10M'
    """

    def __init__(self) -> None:
        self._text = codecs.getincrementaldecoder("utf-8")(_FALLBACK)
        self._recent = b""  # The last two bytes passed on: a report may be split between reads.
        self._held = b""
        self._pressed = 0

    def decode(self, data: bytes) -> str:
        known = len(self._recent)
        data = _OLD_REPORT.sub(self._as_sgr, self._recent + self._held + data)
        unfinished = _UNFINISHED_OLD_REPORT.search(data)
        end = unfinished.start() if unfinished else len(data)
        self._recent, self._held = data[:end][-len(_CSI) :], data[end:]
        return self._text.decode(data[known:end])

    def flush(self) -> str:
        """Return what was held back for bytes that did not come. Call this after a pause."""
        self._recent = self._held = b""
        return self._text.decode(b"", final=True)

    def _as_sgr(self, report: re.Match[bytes]) -> bytes:
        code, column, row = (max(byte - _OFFSET, 0) for byte in report[1])
        if code & _BUTTON_BITS == _BUTTON_BITS and not code & _MOTION_OR_WHEEL:
            return b"\x1b[<%d;%d;%dm" % (self._pressed, column, row)  # A release names no button.
        if not code & _MOTION_OR_WHEEL:
            self._pressed = code
        return b"\x1b[<%d;%d;%dM" % (code, column, row)
