from collections import Counter

import pytest

from tourinv_tui.sweep.cells import Unsettled
from tourinv_tui.sweep.contents import Contents
from tourinv_tui.sweep.spec import SweepQuestion, SweepSpec
from tourinv_tui.sweep.summary import SweepSummary
from tourinv_tui.sweep.totals import SweepTotals


def summary(counts, where=None, done=1223, undecided=0, source="regular:11", count=None):
    spec = SweepSpec(source, SweepQuestion.of("inv_3", where), count)
    unsettled = sum(rows for value, rows in counts.items() if isinstance(value, Unsettled))
    totals = SweepTotals(
        done, sum(counts.values()), undecided, unsettled, {"inv_3": Counter(counts)}
    )
    contents = (
        Contents.of(spec.collection) if spec.collection else Contents(1223, 11, 11, damaged=2)
    )
    return SweepSummary(spec, contents, totals)


@pytest.mark.parametrize(
    ("said", "headline"),
    [
        (summary({9: 1223}), "All 1,223 have inv_3 = 9."),
        (summary({8: 1222, 9: 1}), "Among the 1,223, inv_3 runs from 8 to 9."),
        (
            summary({9: 1222, Unsettled(8, 10): 1}),
            "Among the 1,223, inv_3 lies within 8 to 10.",
        ),
        (summary({9: 100}, done=100), "So far, all 100 have inv_3 = 9."),
        (summary({}, "inv_3 > 9"), "None of the 1,223 satisfies inv_3 > 9."),
        (
            summary({}, "inv_3 > 9", undecided=2),
            "0 of 1,223 surely satisfy inv_3 > 9, and 2 are undecided.",
        ),
        (
            summary({10: 2, 11: 1}, "inv_3 > 9", undecided=2),
            "3 of 1,223 surely satisfy inv_3 > 9, and 2 are undecided. "
            "Among the 3 matches, inv_3 runs from 10 to 11.",
        ),
        (summary({10: 1}, "inv_3 > 9"), "1 of 1,223 satisfies inv_3 > 9. That one has inv_3 = 10."),
    ],
)
def test_the_headline_claims_what_was_shown(said, headline):
    assert said.headline == headline


def test_the_scope_says_whether_the_collection_was_complete():
    assert summary({9: 1223}).scope == (
        "The collection is complete: the 1,223 regular tournaments on 11 vertices, up to "
        "isomorphism. No row is undecided."
    )
    assert "proves nothing of the rest" in summary({9: 100}, done=100).scope
    assert "a sample" in summary({9: 1223}, source="random:11", count=1223).scope
    of_file = summary({9: 1220}, "inv_3 > 8", undecided=3, source="some/file.txt").scope
    assert "not known to be complete" in of_file
    assert "2 damaged lines" in of_file
    assert "In 3 rows a cell is undecided" in of_file
