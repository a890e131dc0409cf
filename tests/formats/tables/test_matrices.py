import pytest


@pytest.mark.parametrize(
    ("content", "reading"),
    [
        ("0,1\n0,0", "0/1 matrix, row beats column"),
        ("0,-1\n1,0", "±1 matrix, row beats column"),
        (",a,b\na,0,7\nb,2,0", "win counts, row beats column"),
        (",a,b\na,,.7\nb,.3,", "shares, row beats column"),
        ("a - 2 1\nb 0 - 2\nc 1 0 -", "2/1/0 points, row beats column"),
        ("a - 1 ½\nb 0 - 1\nc ½ 0 -", "1/½/0 points, row beats column"),
        (",a,b\na,,0\nb,,", "0/1 matrix, row beats column, one triangle filled"),
        (",a,b,c\na,,5,\nb,,,3\nc,4,1,", "win counts, row beats column, blank for 0"),
    ],
)
def test_the_reading_names_the_scale(content, reading, read):
    assert read(content, ties="first").reading == reading


def test_transposing_turns_the_results_and_the_reading(read):
    loaded = read(",a,b\na,0,7\nb,2,0", transpose=True)
    assert (loaded.graph.bits, loaded.reading) == ("0", "win counts, column beats row")


@pytest.mark.parametrize(
    ("content", "undecided"),
    [
        (",a,b,c\na,,2,1\nb,,,0\nc,,,", 1),  # A lone 1 among 2/1/0 points is a draw.
        (",a,b,c\na,,1,1/2\nb,,,0\nc,,,", 1),
        (",a,b,c\na,0,5,NA\nb,0,0,3\nc,4,1,0", 1),  # Unknown is not zero.
        (",a,b,c\na,,1-0,1-1\nb,1-0,,2-0\nc,0-0,1-1,", 2),  # Home and away.
        ("a ** 10 11\nb 01 ** 1½\nc 00 0½ **", 1),  # A win each.
        ("0 1 0\n0 0 1\n0 0 0", 1),
    ],
)
def test_drawn_and_missing_pairs_are_counted(content, undecided, read):
    assert read(content, ties="first").undecided == undecided


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("0 1 1\n0 0\n0 0 0", "Line 2: the matrix is ragged"),
        ("0,1,1\n0,0,1,1\n0,0,0", "Line 2: the matrix is ragged"),
        ("[[0,1,1],\n[0,0],\n[0,0,0]]", "Line 2: the matrix is ragged"),
        (",a,b,a\na,0,1,1\nb,0,0,1\na,0,0,0", "Line 4: the label 'a' is a duplicate"),
        ("a,b,a\n0,1,1\n0,0,1\n0,0,0", "Line 1: the label 'a' is a duplicate"),
        (",a,b,b\na,0,1,1\nb,0,0,1\nc,0,0,0", "Line 1: the header and the rows' labels differ"),
        (",a,b,c\na,0,1,1\nb,0,1,1\nc,0,0,0", "Line 3: 'b' beats itself"),
        ("0 1 1\n0 1 1\n0 0 0", "Line 2: '1' beats itself"),
        (",a,b,c\na,0,1,1\nb,0,0,#REF!\nc,0,0,0", "Line 3: '#REF!', for 'b' against 'c'"),
        (",a,b,c\na,0,1,1\nb,0,0,1", "column 'c' has no row"),
        ("winner,a,b,c,d\na,0,1,0,1\nb,0,0,1,1\nc,1,0,0,1", "column 'd' has no row"),
        ("a,b,c,d\n0,1,0\n0,0,1\n1,0,0", "Line 1: the matrix is ragged"),
        ("a,b,c\n,1,0\n,,1", "column 'a' has no row"),
        (",a,b\na,0,1\nb,0,0\nc,1,0", "none is headed 'c'"),
        (",a,b,c\na,,5,7\nb,,,3\nc,,,", "Only one triangle is filled"),
        ("0 1 0\n0 0 1\n0 0 0", "one triangle is all 0"),
        ("One\n0 1 1\n0 0 1\n0 0 0\nTwo\n0 1 0\n0 0 1\n1 0 0", "Line 6: a second table"),
        ("A = [0 1; 0 0]'", "transposed"),
        ("[[0, 1],\n [0, 0]", "still open"),
        ('a,"b\n0,1\n0,0', "Line 1: a quotation mark is never closed"),
    ],
)
def test_a_fault_is_named(content, message, refusal):
    assert message in refusal(content)


def test_an_unknown_column_of_numbers_is_left_out_with_a_note(read):
    loaded = read(",a,b,Born\na,0,1,1990\nb,0,0,1985")
    assert loaded.graph.labels == ("a", "b")
    assert "'Born'" in loaded.notes[0]


def test_a_header_that_differs_from_the_rows_is_noted(read):
    assert "'bb' for 'b'" in read(",a,bb,c\na,0,1,0\nb,0,0,1\nc,1,0,0").notes[0]


def test_labels_that_differ_by_case_are_two_where_each_has_a_row(arcs):
    assert arcs(",A,a\na,1,0\nA,0,0") == "a>A"


def test_numeric_labels_may_be_shuffled(arcs):
    content = ",40,10,30,20\n10,1,0,1,1\n20,1,0,1,0\n30,1,0,0,0\n40,0,0,0,0"
    assert arcs(content) == "10>20 10>30 10>40 20>30 20>40 30>40"


@pytest.mark.parametrize("content", [",a\na,0", "[[0]]", ",0\n0,0"])
def test_one_vertex(content, read):
    assert read(content).graph.n == 1


def test_a_triangle_without_labels_in_plain_columns(read):
    assert read("1 0 1\n1 1\n0").graph.bits == "101110"
    assert read("-\n0 -\n1 0 -").graph.bits == "101"
