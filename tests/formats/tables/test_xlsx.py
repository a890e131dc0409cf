import io
import zipfile

import openpyxl
import pytest

MATRIX = [[None, "a", "b", "c"], ["a", None, 1, 0], ["b", 0, None, 1], ["c", 1, 0, None]]
MATCHES = [["home", "away", "hg", "ag"], [1, 2, 3, 0], [3, 2, 1, 2.0], [3, 1, 1, 0]]


def workbook(*sheets):
    book = openpyxl.Workbook()
    for rows in sheets:
        sheet = book.create_sheet()
        for row in rows:
            sheet.append(row)
    saved = io.BytesIO()
    book.save(saved)
    return saved.getvalue()


def with_member(data, name, change):
    changed = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as old, zipfile.ZipFile(changed, "w", 8) as new:
        for member in old.namelist():
            new.writestr(member, change(old.read(member)) if name in member else old.read(member))
    return changed.getvalue()


@pytest.mark.parametrize(
    "rows",
    [
        MATRIX,
        [["Spring cup"], [], *([None, None, *row] for row in MATRIX)],
        [["a", "b", "c"], [None, True, False], [False, None, True], [True, False, None]],
        [MATRIX[0], ["a", None, 1, 0], ["b", None, None, 1], ["c"]],
        [["a", "b", "c"], [None, 1, 0], [None, None, 1]],
        [["a", "b", "c"], [], [0], [1, 0]],
        [
            ["Spring cup"],
            [],
            [None, "winner", "loser"],
            *([None, *arc] for arc in ["ab", "bc", "ca"]),
        ],
    ],
)
def test_a_sheet_is_a_table(rows, arcs):
    assert arcs(workbook(rows)) == "a>b b>c c>a"


def test_each_sheet_is_a_tournament(read, arcs):
    data = workbook(MATRIX, [], [["About these results"]], MATCHES)
    assert read(data).many
    assert read(data).reading.endswith("(sheet 'Sheet1')")
    assert arcs(data, index=1) == "1>2 2>3 3>1"


def test_entities_are_refused(refusal):
    declaration = b'<!DOCTYPE x [<!ENTITY a "aaaa">]>'
    assert "entities" in refusal(with_member(workbook(MATRIX), "sheet2", declaration.__add__))


def test_the_limit_is_on_the_unpacked_size(refusal, monkeypatch):
    monkeypatch.setattr("tourinv_tui.formats.text.content.MAX_BYTES", 2**20)
    data = with_member(workbook(MATRIX), "sheet2", lambda xml: xml + b" " * 2**20)
    assert len(data) < 2**15
    assert "more than 1 MB (unpacked)" in refusal(data)


@pytest.mark.parametrize("member", ["sheet2", "workbook.xml", "Content_Types"])
def test_a_damaged_workbook_is_refused(member, refusal):
    damaged = with_member(workbook(MATRIX), member, lambda xml: xml[: len(xml) * 2 // 3])
    assert "not a readable .xlsx" in refusal(damaged)


def test_a_hidden_sheet_is_read_only_by_its_index(read):
    book, stream = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["old", "older"])
    book.active.sheet_state = "hidden"
    book.create_sheet("Results").append(["new", "newer"])
    book.active = 1
    book.save(stream)
    loaded = read(stream.getvalue())
    assert (loaded.graph.labels, loaded.name) == (("new", "newer"), "the input #1")
    assert "the first that is not hidden" in loaded.notes[0]
    assert read(stream.getvalue(), index=0).graph.labels == ("old", "older")
