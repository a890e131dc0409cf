"""From lines of text to rows of cells: finding the separator, and passing over decoration."""

import csv
import re
import sys
from collections import Counter
from collections.abc import Callable, Iterator
from functools import partial
from itertools import takewhile

from tourinv_tui.formats.errors import at_line
from tourinv_tui.formats.tables.cells import SCORE, is_result, is_word, score
from tourinv_tui.formats.tables.table import MOST_CELLS, Table, TableRow, commonest
from tourinv_tui.formats.text.document import MOST_TITLE_LINES, Document, is_comment

_SEPARATORS = "\t;|,&"  # On a tie the earlier wins: a comma may be decimal, or part of a name.
_QUOTED = r'"(?:[^"]|"")*+"'
_SEPARATOR_HINT = re.compile(r'"?sep=(.)"?[,;\t]*', re.IGNORECASE)
# A line drawn with dashes, as under a Markdown header.
_RULE = re.compile(r"(?=[-=─\s|+:]++$).*?(?:--|==|──|\|:?-).*")
_LATEX = re.compile(
    r"^[^&]*\\begin\{\w+\*?\}(?:\[\w\])?(?:\{(?:[^{}]|\{[^{}]*\})*\})?|\\end\{\w+\*?\}.*"
    r"|\\(?:hline|(?:top|mid|bottom)rule)\b|\\\\\s*$"
)
_LATEX_ROW_END = re.compile(r"\\\\(?:\[-?[\d.]+[a-z]{2}\])?")
_R_INDEX = re.compile(r"(?<!\S)\[(?:(\d+),|,(\d+))\](?!\S)")
_DECIMAL_COMMA = re.compile(r"(?<!\S)[-+−]?\d+,\d+%?(?!\S)")
_NETWORKX_DATA = re.compile(r"\s\{(?:'weight': ([^,}]+)|'.*)?\}$")
_WORD = re.compile(rf"{_QUOTED}(?!\S)|\S+")
_PACKED = re.compile(r"\s*(?:[01]{2,}|[-+0]{2,})\s*")
_WIDE_GAP = re.compile(r"\s{2,}|\t")
_NAME = r"\S*\w.*?"
_SCORE_BETWEEN = re.compile(rf"({_NAME})\s+({SCORE})\s+(\S*[^\W\d].*)")
_SCORE_AFTER = re.compile(rf"({_NAME}\s(?:[-–—]|vs?\.?)\s+{_NAME}):?\s+({SCORE})()")
_LONGEST_SENTENCE = 200
_MOST_LINES_A_CELL = 50
_GLANCED_CELLS = 50

Splitter = Callable[[str], list[str]]


def split(document: Document) -> Table:
    lines = (line for line in document.sample if not _RULE.fullmatch(line))
    sample = [row for line in lines for row in _undecorated(line) if row.strip()]
    separator = _separator(sample)
    splitter = partial(_at_separator, separator) if separator else _spacing(sample)
    if separator == "\t" and (aligned := _alignment(sample)):
        separator, splitter = "", aligned
    rows = _rows(document, splitter, separator)
    return Table.of(rows, spaced=not separator, remark=_remark(document, splitter))


def _undecorated(line: str) -> list[str]:
    """The rows on a line, without R's ``[1,]``, networkx's ``{}`` and LaTeX's commands."""
    if "]" in line:
        line = _R_INDEX.sub(r"\1\2", line)
    if "}" in line:
        line = _NETWORKX_DATA.sub(r" \1", line)
    if "\\" not in line or line.lstrip().startswith('"') or ',"' in line:
        return [line]
    return [_LATEX.sub("", row) for row in (_LATEX_ROW_END.split(line) if "&" in line else [line])]


def _separator(sample: list[str]) -> str:
    """The separator that most lines hold, or none if spaces separate the cells."""
    if sample and (hint := _SEPARATOR_HINT.fullmatch(sample[0])) and hint[1] in _SEPARATORS:
        return hint[1]
    lines = [re.sub(_QUOTED, "q", line) for line in sample]
    lines = [_DECIMAL_COMMA.sub("0", line) if " " in line else line for line in lines]
    holding = {sign: sum(sign in line for line in lines) for sign in _SEPARATORS}
    best = max(holding, key=holding.__getitem__)
    ends_table = all(best in line for line in lines[-2:])
    return best if lines and (2 * holding[best] >= len(lines) or ends_table) else ""


def _alignment(sample: list[str]) -> Splitter | None:
    """The splitter for columns that are aligned with spaces and tabs; None if each tab counts."""
    body = sample[min(2, len(sample) // 2) :]
    if any('"' in line for line in body):
        return None
    if any("\t\t" in line for line in sample) and _stand_in_columns(sample[len(sample) > 4 :]):
        return _at_wide_gaps
    rows = [_at_separator("\t", line) for line in body]
    cells = [cell for row in rows for cell in row[:_GLANCED_CELLS]]
    has_gaps = 2 * sum("  " in cell for cell in cells) >= len(rows)
    has_results_joined = 2 * sum(map(_joins_results, cells)) >= len(rows)
    is_uneven = len({len(row) for row in rows}) > 1 and not _lacks_only_last_cells(rows)
    if has_gaps or has_results_joined or is_uneven or _joins_names(rows):
        for splitter in (_at_wide_gaps, _at_spaces):
            split_rows = list(map(splitter, body))
            is_even = len({len(row) for row in split_rows}) == 1
            is_done = not any(_joins_results(cell) for row in split_rows for cell in row)
            if is_even and is_done and not _joins_names(split_rows):
                return splitter
    return None


def _stand_in_columns(lines: list[str]) -> bool:
    """Whether the cells of all lines begin at the same tab stops, after different runs of tabs."""
    gaps = ([gap.end() for gap in re.finditer(r"\t+", line)] for line in lines)
    stops = {
        tuple(len(line[:end].expandtabs()) for end in ends)
        for line, ends in zip(lines, gaps, strict=True)
    }
    return len(stops) == 1 < len({re.sub(r"[^\t]+", "x", line) for line in lines})


def _joins_results(cell: str) -> bool:
    """Whether the cell is ``0 1 1`` or ``Arvo 1-0``, and so more than one."""
    *others, last = cell.split(maxsplit=_GLANCED_CELLS) or [""]
    if not others or is_result(cell):
        return False
    return score(last) is not None or all(map(is_result, [*others, last]))


def _joins_names(rows: list[list[str]]) -> bool:
    """Whether each row's one cell of words is two names, drawn from the same few."""
    phrases = [[cell.split() for cell in row[:_GLANCED_CELLS] if is_word(cell)] for row in rows]
    if not all(len(found) == 1 and len(found[0]) == 2 for found in phrases):
        return False
    firsts, seconds = ({found[0][side] for found in phrases} for side in (0, 1))
    return 2 * len(firsts & seconds) >= min(len(firsts), len(seconds))


def _lacks_only_last_cells(rows: list[list[str]]) -> bool:
    """Whether it is a matrix whose last row has lost its empty diagonal cell."""
    return len({len(row) for row in rows[:-1]}) == 1 and "" in rows[0] and all(rows[-1][1:])


def _at_wide_gaps(line: str) -> list[str]:
    return _WIDE_GAP.split(line.strip())


def _spacing(sample: list[str]) -> Splitter:
    """The splitter at single spaces, unless names hold spaces or a 0/1 matrix has none."""
    if len(sample) > 1 and all(map(_PACKED.fullmatch, sample[-2:])):
        return lambda line: list(line.strip()) if _PACKED.fullmatch(line) else line.split()
    is_uneven = len({len(_WORD.findall(line)) for line in sample}) > 1
    if is_uneven or len(sample) == 1 or " vs" in "".join(sample):
        if 2 * sum(bool(_as_sentence(line)) for line in sample) > len(sample):
            return lambda line: _as_sentence(line) or _at_spaces(line)
        if _has_wide_gaps(sample):
            return _at_wide_gaps
    return _at_spaces


def _has_wide_gaps(sample: list[str]) -> bool:
    """Whether, below a title and a header, two spaces or more part all of the columns."""
    rows = [_WIDE_GAP.split(line.strip()) for line in sample]
    body = rows[min(2, len(rows) // 2) :]
    width = commonest(map(len, body))
    phrases = {cell for row in rows if len(row) >= width - 1 for cell in row if " " in cell}
    return width > 1 and all(len(row) == width for row in body) and _are_names(phrases)


def _are_names(phrases: set[str]) -> bool:
    """Whether the phrases are names: ``New York`` and ``Team 1``, but not a lone ``Ann 0``."""
    parts = [phrase.rpartition(" ") for phrase in phrases]
    stems = Counter(stem for stem, _, _ in parts)
    return bool(parts) and all(
        '"' not in stem + last and (is_word(last) or (stems[stem] > 1 and stem.isalpha()))
        for stem, _, last in parts
    )


def _as_sentence(line: str) -> list[str] | None:
    """The cells of ``Real Madrid 3-1 Sevilla``, or ``Real Madrid - Sevilla 3:1``."""
    line = line.strip()
    if len(line) > _LONGEST_SENTENCE or len(re.findall(SCORE, line)) != 1:
        return None
    found = _SCORE_BETWEEN.fullmatch(line) or _SCORE_AFTER.fullmatch(line)
    return [part for part in found.group(1, 2, 5) if part] if found else None


def _at_spaces(line: str) -> list[str]:
    if '"' not in line:
        return _interned(line.partition(" # ")[0].split(maxsplit=MOST_CELLS))
    return [
        word[1:-1].replace('""', '"').strip() if re.fullmatch(_QUOTED, word) else word
        for word in _WORD.findall(line)
    ]


def _at_separator(separator: str, line: str) -> list[str]:
    if separator == "|":
        line = line.strip().removeprefix("|").removesuffix("|")
    if '"' in line:
        cells = next(csv.reader([line], delimiter=separator, skipinitialspace=True))
    else:
        cells = line.split(separator, MOST_CELLS)
    return _interned(list(map(str.strip, cells)))


def _interned(cells: list[str]) -> list[str]:
    """The cells, interned if they repeat, so that a large matrix costs one pointer a cell."""
    is_varied = len(set(cells[:_GLANCED_CELLS])) == _GLANCED_CELLS
    return cells if is_varied else list(map(sys.intern, cells))


def _records(document: Document, separator: str) -> Iterator[tuple[int, str]]:
    """Numbered lines; a quoted cell may run over several."""
    sign = re.escape(separator)
    closed = rf'(?: *+{_QUOTED}[^{sign}]*+| *+[^"{sign}][^{sign}]*+| *+)'
    unclosed = re.compile(rf'(?:{closed}{sign})*+ *+"(?:[^"]|"")*+\Z') if separator else None
    lines = enumerate(document.lines(), 1)
    for number, line in lines:
        while unclosed and '"' in line and not is_comment(line) and unclosed.match(line):
            following = next(lines, None)
            if following is None or following[0] > number + _MOST_LINES_A_CELL:
                raise at_line(number, "a quotation mark is never closed.")
            line += following[1]
        yield number, line.rstrip("\n")


def _rows(document: Document, splitter: Splitter, separator: str) -> Iterator[TableRow]:
    headings: set[str] = set()
    for number, line in _records(document, separator):
        if not line.strip(" \xa0") or _SEPARATOR_HINT.fullmatch(line) or _RULE.fullmatch(line):
            continue
        if is_comment(line) and not any(map(line.lstrip().startswith, headings)):
            continue
        try:
            rows = [splitter(row) for row in _undecorated(line)]
        except csv.Error as error:
            raise at_line(number, f"the cells cannot be told apart: {error}.") from error
        for cells in rows:
            if number <= MOST_TITLE_LINES:
                # A row that a column's heading names, such as "#go", is no comment.
                headings.update(cell for cell in cells[1:] if len(cell) > 1 and is_comment(cell))
            if len(cells) > 1 or any(cells):
                yield TableRow(number, cells)


def _remark(document: Document, splitter: Splitter) -> TableRow | None:
    above = takewhile(lambda line: is_comment(line) or not line.strip(), document.lines())
    comments = [(number, line) for number, line in enumerate(above, 1) if line.strip()]
    if not comments:
        return None
    number, line = comments[-1]
    return TableRow(number, splitter(line.strip().lstrip("#%/ ").replace('"', "")))
