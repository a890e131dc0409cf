"""From bytes to text: UTF-8, UTF-16 and UTF-32 show themselves, and Windows-1252 is the guess."""

import codecs
import re

from tourinv_tui.formats.errors import at_line
from tourinv_tui.plumbing.errors import InputError

# UTF-32's little-endian mark begins with UTF-16's, so it comes first.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8",
}
_XML_DECLARATION = re.compile(rb"""<\?xml[^>]*encoding=["']([\w.-]+)["']""")
_SNIFFED_BYTES = 4096
_GUESS = (
    "The file is not UTF-8, so it was read as Windows-1252. "
    "If the labels look wrong, name its code page with --encoding."
)


def evident_encoding(head: bytes, named: str | None) -> str | None:
    """The encoding that the first bytes prove or the user names, if any."""
    for mark, encoding in _MARKS.items():
        if head.startswith(mark):
            return encoding
    return _known(named) if named else _unmarked_utf16(head[:_SNIFFED_BYTES])


def decode(data: bytes, named: str | None) -> tuple[str, tuple[str, ...]]:
    """The text, and a note if its encoding is a guess."""
    if encoding := evident_encoding(data, named):
        return _strictly(data, encoding), ()
    try:
        return data.decode(), ()
    except UnicodeDecodeError:
        pass
    if declared := _XML_DECLARATION.match(data):
        return _strictly(data, _known(declared[1].decode())), ()
    if b"\0\0" in data[:_SNIFFED_BYTES]:
        raise InputError("This is not a text file. Save the tournament as text, CSV or .xlsx.")
    if _is_mostly_utf8(data):
        return _strictly(data, "utf-8"), ()
    return _strictly(data, "cp1252"), (_GUESS,)


def _known(encoding: str) -> str:
    try:
        b"\n".decode(encoding, "replace")
    except (LookupError, ValueError) as error:
        raise InputError(
            f"There is no encoding {encoding!r}. Some that exist: utf-8, cp1250, cp1251, gbk."
        ) from error
    return encoding


def _unmarked_utf16(head: bytes) -> str | None:
    """Digits and separators have a zero as their high byte."""
    even, odd = head[0::2].count(0), head[1::2].count(0)
    if 8 * abs(even - odd) <= len(head):
        return None
    return "utf-16-be" if even > odd else "utf-16-le"


def _is_mostly_utf8(data: bytes) -> bool:
    """Then a guess would garble good labels for the sake of a few stray bytes."""
    text = data.decode(errors="replace")
    beyond_ascii = len(text) - len(text.encode("ascii", "ignore"))
    return 2 * text.count("\ufffd") <= beyond_ascii


def _strictly(data: bytes, encoding: str) -> str:
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data[: error.start].decode(encoding, "replace").count("\n") + 1
        raise at_line(
            line,
            f"the byte 0x{data[error.start]:02x} is not {encoding} text. "
            "Save the file as UTF-8, or name its code page with --encoding.",
        ) from error
