"""A sweep's result in sentences that claim no more than it has shown."""

from dataclasses import dataclass

from tourinv_tui.plumbing.text import counted
from tourinv_tui.sweep.cells import Unsettled, Value, value_order, value_text
from tourinv_tui.sweep.contents import Contents
from tourinv_tui.sweep.spec import SweepSpec
from tourinv_tui.sweep.totals import SweepTotals


@dataclass(frozen=True)
class SweepSummary:
    """The sentences about a sweep that has counted `totals` of a collection with `contents`."""

    spec: SweepSpec
    contents: Contents
    totals: SweepTotals

    @property
    def is_partial(self) -> bool:
        return self.totals.done < self.contents.total

    @property
    def figure(self) -> str:
        """A few words, for a list of runs."""
        totals = self.totals
        if not totals.done:
            return ""
        if self.spec.question.where is not None:
            doubt = f", {totals.undecided:,} undecided" * bool(totals.undecided)
            return counted(totals.matched, "match", "matches") + doubt
        for name in self.spec.question.columns:
            if (counts := totals.counts_of(name)) and not isinstance(next(iter(counts)), tuple):
                least, most = _ends(counts)
                return (
                    f"{name} = {least:,}" if least == most else f"{name} from {least:,} to {most:,}"
                )
        return counted(totals.matched, "row")

    @property
    def headline(self) -> str:
        """What was found, such as ``All 1,223 have inv_3 = 9.``"""
        if not self.totals.done:
            return "No row yet."
        text = " ".join(filter(None, [self._verdict(), *self._facts()]))
        return f"So far, {text[0].lower()}{text[1:]}" if self.is_partial else text

    def _verdict(self) -> str:
        where, totals = self.spec.question.where, self.totals
        done, matched, undecided = totals.done, totals.matched, totals.undecided
        if where is None:
            return ""
        verb = "satisfies" if matched == 1 or not (matched or undecided) else "satisfy"
        if undecided:
            doubt = f"{undecided:,} {'is' if undecided == 1 else 'are'} undecided"
            return f"{matched:,} of {done:,} surely {verb} {where}, and {doubt}."
        if 0 < matched < done:
            return f"{matched:,} of {done:,} {verb} {where}."
        if done == 1:
            return f"The only one {'satisfies' if matched else 'does not satisfy'} {where}."
        return f"{'All' if matched else 'None of the'} {done:,} {verb} {where}."

    def _facts(self) -> list[str]:
        """First what all the matches share, and then how the other numbers vary."""
        matched, is_filtered = self.totals.matched, self.spec.question.where is not None
        counts = {name: self.totals.counts_of(name) or {} for name in self.spec.question.columns}
        shared = [_equation(name, *some) for name, some in counts.items() if len(some) == 1]
        varying = [_variation(name, some) for name, some in counts.items() if len(some) > 1]
        subject = "That one has" if is_filtered else "The only one has"
        is_plain = (shared or is_filtered) and not self.totals.undecided
        among = "Among them" if is_plain else f"Among the {matched:,}{' matches' * is_filtered}"
        facts = [
            f"{f'All {matched:,} have' if matched > 1 else subject} {_listed(shared)}."
            * bool(shared),
            f"{among}, {_listed(varying)}." * bool(varying),
        ]
        return facts if any(facts) or is_filtered else [f"There are {matched:,} rows."]

    @property
    def scope(self) -> str:
        """Whether the collection was complete, and whether any row is undecided."""
        damaged = self.contents.damaged
        left_out = f"That leaves out {counted(damaged, 'damaged line')}." * bool(damaged)
        return " ".join(filter(None, [self._coverage(), left_out, self._doubt()]))

    def _coverage(self) -> str:
        words, spec = self.contents.words, self.spec
        if self.is_partial:
            return f"That is {self.totals.done:,} of {words}; it proves nothing of the rest."
        if self.contents.is_complete:
            return f"The collection is complete: the {words}, up to isomorphism."
        if spec.collection:
            return f"The collection is a sample: {words}, from seed {spec.question.seed}."
        return f"The collection is not known to be complete: {words}, from {spec.name}."

    def _doubt(self) -> str:
        rows = self.totals.undecided + self.totals.unsettled
        if not rows:
            return "No row is undecided."
        return (
            f"In {counted(rows, 'row')} a cell is undecided, and holds both bounds; "
            "a larger budget may settle it."
        )


def _ends(counts: dict[Value, int]) -> tuple[int, int]:
    lowers, uppers = zip(*map(value_order, counts), strict=True)
    return min(lowers), max(uppers)


def _equation(name: str, value: Value) -> str:
    if isinstance(value, Unsettled):
        return f"{value.lower} ≤ {name} ≤ {value.upper}"
    return f"{name} = {value_text(value)}"


def _variation(name: str, counts: dict[Value, int]) -> str:
    if isinstance(next(iter(counts)), tuple):
        return f"there are {len(counts):,} score sequences"
    if name == "strong":
        return f"{counts[1]:,} {'is' if counts[1] == 1 else 'are'} strong"
    least, most = _ends(counts)
    is_exact = all(isinstance(value, int) for value in counts)
    return f"{name} {'runs from' if is_exact else 'lies within'} {least:,} to {most:,}"


def _listed(phrases: list[str]) -> str:
    return " and ".join(filter(None, [", ".join(phrases[:-1]), *phrases[-1:]]))
