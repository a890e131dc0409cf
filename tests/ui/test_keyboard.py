import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from tourinv_tui.ui.keyboard import InputDecoder

PIECES = [b"\x1b", b"[", b"M", b"\x1b[M", b" ", b"#", b"\x84", b"\xe9", b"\xc3", b"\xa9", b"\0"]


def decoded(*reads):
    decoder = InputDecoder()
    return "".join(map(decoder.decode, reads)) + decoder.flush()


@pytest.mark.parametrize(
    ("sent", "text"),
    [
        (b"\xe9", "é"),
        (b"\xe9a\xc3\xa9\x9b", "éaé"),
        (b'\x1b[M"\xff!\x1b[M#\xff!', "\x1b[<2;223;1M\x1b[<2;223;1m"),
        (b"\x1b[Ma\xc3\xa9\x1b[MC!!", "\x1b[<65;163;137M\x1b[<35;1;1M"),
        (b"\x1b[M \0!q", "\x1b[<0;0;1Mq"),  # Beyond column 223.
    ],
)
def test_latin_1_and_old_mouse_reports_are_translated(sent, text):
    assert decoded(sent) == text


@given(st.text().filter(lambda text: "\x1b[M" not in text))
def test_utf_8_passes_unchanged_byte_by_byte(text):
    assert decoded(*(bytes([byte]) for byte in text.encode())) == text


@given(st.lists(st.sampled_from(PIECES)))
@example([b"\x1b[M\x1b\x1b[", b"M\x1b[M"])
def test_how_the_bytes_are_split_between_reads_makes_no_difference(pieces):
    whole = b"".join(pieces)
    assert decoded(*(bytes([byte]) for byte in whole)) == decoded(whole)
