import pyte
from hypothesis import given
from hypothesis import strategies as st

from tourinv_tui.ui.sgr import shortened_frame

STYLES = st.tuples(
    st.sampled_from(["", "", "1", "7", "1;4", "21"]),
    st.sampled_from(["", "31", "94", "39", "38;5;1", "38;2;1;7;48", "38;5;38"]),
    st.sampled_from(["", "42", "103", "49", "48;5;38", "48;2;0;0;0", "48;5;1"]),
).map(lambda parts: ";".join(filter(None, parts)))
PIECES = st.tuples(STYLES, st.sampled_from([" ", "  ", "x", "▄ ", "▄", "日"])).map(
    lambda piece: f"\x1b[{piece[0]}m{piece[1]}\x1b[0m" if piece[0] else piece[1]
)


def look(cell):
    if cell.data == "▀":
        return cell._replace(data="▄", fg=cell.bg, bg=cell.fg)
    hides_ink = cell.data == " " and not (cell.reverse or cell.underscore)
    return cell._replace(fg="") if hides_ink else cell


def seen(frame):
    screen = pyte.Screen(80, 3)
    pyte.Stream(screen).feed(frame + "end")
    cells = (screen.buffer[y][x] for y in range(3) for x in range(80))
    return list(map(look, cells))


@given(st.lists(PIECES | PIECES | st.just("\x1b[2;5H"), max_size=20).map("".join))
def test_a_terminal_shows_the_same(frame):
    assert seen(shortened_frame(frame)) == seen(frame)


def test_only_the_change_is_sent():
    frame = "\x1b[44m \x1b[0m\x1b[31;44mx\x1b[0m\x1b[44m \x1b[0m"
    assert shortened_frame(frame) == "\x1b[44m \x1b[31mx \x1b[0m"


def test_a_half_block_is_turned_over_where_that_saves_both_colours():
    frame = "\x1b[38;5;1;48;5;38m▄\x1b[0m\x1b[38;5;38;48;5;1m▄\x1b[0m"
    assert shortened_frame(frame) == "\x1b[38;5;1;48;5;38m▄▀\x1b[0m"
    assert seen(shortened_frame(frame)) == seen(frame)
