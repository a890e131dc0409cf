import pytest

HEADER = "# DATA TYPE: toi\n# NUMBER VOTERS: 7\n" + "".join(
    f"# ALTERNATIVE NAME {number}: {name}\n" for number, name in enumerate("abc", 1)
)


def test_ballots_compare_only_what_they_rank_apart(arcs):
    assert arcs(HEADER + "3: {1, 3}, 2\n2: 2,3\n1: 3,1\n1: 2\n") == "a>b c>a c>b"


def test_a_header_copied_from_a_web_page(arcs):
    assert arcs(HEADER.replace(" ", "\N{NO-BREAK SPACE}") + "7: 3,1,2\n") == "a>b c>a c>b"


def test_the_old_layout(arcs):
    content = "3\n1,Tal, M.\n2,b \n3,c\n3,3,2\n2,2,1,3\n1,{1,2},3\n"
    assert arcs(content) == "Tal, M.>c b>Tal, M. b>c"


def test_a_file_that_has_lost_ballots_is_noted(read):
    assert read(HEADER + "3: 1,2,3\n").notes == ("The header counts 7 voters, the ballots 3.",)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (HEADER + "7: 1,2,4", "Line 6: the header names no alternative '4'"),
        (HEADER + "7: 1,2,1", "Line 6: the ballot ranks alternative 1 twice"),
        (HEADER + "7: 1 2 3", "Line 6: '7: 1 2 3' is not a ballot"),
        (HEADER.replace(": c", ": a"), "Line 5: the label 'a' is a duplicate"),
        (HEADER.replace("toi", "cat"), "holds no rankings"),
    ],
)
def test_a_fault_is_named(content, message, refusal):
    assert message in refusal(content)
