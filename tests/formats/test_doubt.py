"""Where two readings fit, both are named, and the flag that is offered gives the other."""

import pytest

PALEY = "[[3,4,5],[1,3,6],[5,6,7],[2,3,7],[2,4,6],[1,4,7],[1,2,5]]"
FIVE = "[[1,2],[2,3],[3,4],[4,0],[0,1]]"


def size(loaded):
    return loaded.graph.n, loaded.graph.arc_count


@pytest.mark.parametrize(
    ("content", "taken", "flag", "other"),
    [
        ("0 2\n1 0", (2, 1), "matches", (3, 2)),
        ("[(1,2),(2,1)]", (2, 0), "matrix", (2, 0)),
        ("4 3\n1 2\n2 3\n3 4", (4, 3), "matches", (4, 2)),
        ("3 2\n1 2\n1 3", (3, 3), "sized", (3, 2)),
        ("010\n001\n100", (3, 3), "bits", (3, 3)),
        (FIVE, (5, 5), "lists-from-0", (5, 10)),
        (PALEY.replace("3,4,5", "2,4,5"), (6, 6), "lists-from-1", (7, 19)),
        (PALEY, (7, 21), "matches", (6, 7)),
        ("011110000011010011011010000000100110", (6, 15), "bits", (9, 36)),
        ("01" + "0" * 34, (9, 36), "matrix-line", (6, 1)),
    ],
)
def test_a_note_names_both_readings_and_the_flag(content, taken, flag, other, read):
    loaded, told = read(content, ties="keep"), read(content, ties="keep", format=flag)
    assert (size(loaded), size(told)) == (taken, other)
    assert f"two readings, and was read as {loaded.reading}." in loaded.notes[0]
    assert f"give --format {flag}." in loaded.notes[0]
    assert not any("two readings" in note for note in told.notes)


def test_the_doubt_comes_before_the_advice_to_keep_missing_pairs(refusal):
    message = refusal(FIVE)
    assert message.index("--format lists-from-0") < message.index("--ties keep")


@pytest.mark.parametrize(
    ("content", "flags"),
    [
        ("[[2], [], [1]]", ["lists-from-0", "lists-from-1"]),
        ("0101\n011\n01\n0", ["triangle", "triangle-with-diagonal"]),
    ],
)
def test_readings_that_fit_equally_are_refused(content, flags, read, refusal):
    assert all(f"(--format {flag})" in refusal(content, ties="keep") for flag in flags)
    assert len({read(content, ties="keep", format=flag).graph for flag in flags}) == 2


def test_a_refusal_offers_the_reading_that_fits(refusal, read):
    content = "2 3 4\n3\n4 5\n2\n1"
    assert "give --format lists-from-1" in refusal(content, ties="keep")
    assert size(read(content, ties="keep", format="lists-from-1")) == (5, 8)


@pytest.mark.parametrize(
    "content",
    [
        "0 1\n0 0",
        "1 2\n2 3\n3 1",
        "3 3\n1 2\n2 3\n3 1",
        "0 1 0\n0 0 1\n1 0 0",
        "Ann's cup of 12 May 2019\nAnn,Bo,1-0\nBo,Cy,1-0\nCy,Ann,1-0",
        "101011",
        "(0);(1)\n(1);(2)\n(0);(2)",
        "Ann (NOR),Bo (SWE)\nBo (SWE),Cy (FIN)\nAnn (NOR),Cy (FIN)",
    ],
)
def test_a_file_with_one_reading_has_no_note(content, read):
    assert read(content).notes == ()


@pytest.mark.parametrize(
    ("content", "line"),
    [
        ("Our cup\nAnn Bo\nBo -> Cy\nCy -> Ann\nAnn -> Di", 2),
        ("a,b\n\nwinner,loser\nb,c\nc,a", 1),
        ("0 1 2\n1: 2\n2: 0 3\n3: 1", 1),
        ("a b 1\n,a,b,c\na,0,1,0\nb,0,0,1\nc,1,0,0", 1),
        ("a NA 1 0 1\nb NA NA 1 oops\nc NA NA NA 0\nd NA NA NA NA", 4),
    ],
)
def test_a_title_that_holds_data_is_noted(content, line, read):
    assert f"Line {line} was skipped as a title" in read(content, ties="keep").notes[0]


@pytest.mark.parametrize(
    ("content", "label"),
    [
        ("a: b, c (strong)\nb: c\nc:", "c (strong)"),
        ("a: b c (strong)\nb: c\nc:", "(strong)"),
        ("0: 1 2 source\n1: 2\n2:", "source"),
        ("Ann,Bo (f)\nBo,Cy\nCy,Ann", "Bo (f)"),
    ],
)
def test_a_remark_that_was_taken_for_a_vertex_is_noted(content, label, read):
    assert f"{label!r} seems to hold a remark" in read(content, ties="keep").notes[0]


@pytest.mark.parametrize("label", ["oscar> a", "[a", "f(a"])
def test_a_label_that_holds_a_prompt_or_a_bracket_is_noted_or_refused(label, read, refusal):
    assert repr(label) in read(f"{label},b\nb,c\nc,{label}").notes[0]
    assert repr(label) in refusal(f"{label},b\nb,c\nc,a", ties="keep")
