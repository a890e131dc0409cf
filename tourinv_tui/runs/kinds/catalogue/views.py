"""The views of a ζ run over a catalogue: its LPs, and all tournaments by ζ(Q)."""

from collections.abc import Callable
from fractions import Fraction

from tourinv_tui.core.drawing import drawing
from tourinv_tui.core.tournament import Tournament
from tourinv_tui.plumbing.numbers import rounded_down
from tourinv_tui.plumbing.plot import Bar, BarRow, Gallery, Pin, Plot, Series, Shade
from tourinv_tui.runs.kinds.zeta import ZetaSnapshot
from tourinv_tui.runs.views import Display, Room, RunView, Toned, ViewLine
from tourinv_tui.runs.wording import abbreviated
from tourinv_tui.zeta.figures import lp_arcs, triangle_hues
from tourinv_tui.zeta.result import BINS_PER_UNIT, Specimen

# Views with the same period are drawn together, and so show the same tournament.
_SECONDS = 4


def _of_specimen(
    display: Callable[[ZetaSnapshot, Specimen, str], Display],
) -> Callable[[ZetaSnapshot, Room], Display]:
    """A view of the tournament in hand, or in the end of the worst, which it gets with its name."""

    def of_run(run: ZetaSnapshot, _room: Room) -> Display:
        if run.zeta is not None and run.result.decisive:
            return display(run, run.result.decisive, "the worst Q")
        if run.result.recent:
            name = "the Q in hand" if run.zeta is None else "the last Q"
            return display(run, run.result.recent, name)
        return Display(Plot(empty="The LPs appear as soon as the first tournaments are done."))

    return of_run


def _short(value: Fraction) -> str:
    return rounded_down(value, 3).rstrip("0").rstrip(".")


@_of_specimen
def _lp_values(run: ZetaSnapshot, specimen: Specimen, name: str) -> Display:
    mean, lowest = specimen.mean, run.lowest_so_far
    if specimen is run.result.decisive:
        verdict = "No family tried does better, so that is ζ(Q). No Q has less, so it is ζ."
    elif lowest is not None and mean > lowest:
        verdict = "So ζ(Q), the best family's mean, is above the lowest: this Q is not the worst."
    else:
        verdict = "ζ(Q) is the best such mean, of all the families tried."
    caption: ViewLine = [
        f"Each bar is one LP: the most triangles that pack into the arcs that point right, in one "
        f"order of {name}. This family of {len(specimen.values)} orders has the mean ",
        Toned(_short(mean), "good"),
        f". {verdict}",
    ]
    bars = [
        Bar(str(at), float(value), top=str(value)) for at, value in enumerate(specimen.values, 1)
    ]
    shown = specimen.orders.index(specimen.example.order) if specimen.example else None
    figure = BarRow(bars, Pin(f"mean {_short(mean)}", float(mean), "green"), shown)
    return Display(figure, [caption], "LP value, by order")


@_of_specimen
def _one_lp(_run: ZetaSnapshot, specimen: Specimen, name: str) -> Display:
    if (example := specimen.example) is None:
        return Display(Plot(empty="This run is from an earlier tourinv, which kept no packing."))
    hues = triangle_hues(example)
    weights = [
        Toned(f"  {'-'.join(map(str, corners))}:\u00a0{weight}", hues[corners])
        for corners, weight in example.triangles
    ]
    lines: list[ViewLine] = [
        f"Order {specimen.orders.index(example.order) + 1} of {name}. The LP packs the most "
        "triangles into the arcs that point right. Fractions are allowed, up to 1 on each arc.",
        [
            Toned(f"Value {example.value}", "strong"),
            ", from these weights:" * bool(weights),
            *weights,
        ],
    ]
    figure = lp_arcs(Tournament.from_bits(specimen.bits), example)
    return Display(figure, lines, "bows: the arcs that point right · coloured: packed")


@_of_specimen
def _orders(_run: ZetaSnapshot, specimen: Specimen, name: str) -> Display:
    graph = Tournament.from_bits(specimen.bits)
    pictures = [
        drawing(graph, order, f"value {value}")
        for order, value in zip(specimen.orders, specimen.values, strict=True)
    ]
    for picture in pictures:
        picture.shades[picture.shades == Shade.BACKWARD] = Shade.NO_ARC
    caption = f"The arcs that point right in each order of {name}, and its LP's value."
    return Display(Gallery(pictures), [caption], "filled: row beats column")


def _spread(run: ZetaSnapshot, _room: Room) -> Display:
    found, lowest = run.result.histogram, run.lowest_so_far
    series = [
        Series(
            f"{abbreviated(sum(bins.values()))} {standing}",
            [place / BINS_PER_UNIT for place in bins],
            list(bins.values()),
            "bars",
        )
        for standing, bins in (
            ("have this or more", found.at_least),
            ("have exactly this", found.exact),
        )
    ]
    least = "lowest so far" if run.zeta is None else "the least"
    posts = {} if lowest is None or not run.done else {least: float(lowest)}
    plot = Plot(series, y_format=abbreviated, empty="No tournament is finished yet.", posts=posts)
    caption = "How many tournaments Q have each ζ(Q). Only the least counts."
    return Display(plot, [caption], "tournaments Q, by ζ(Q)")


LP_VALUES = RunView("LPs", _lp_values, seconds=_SECONDS)
ONE_LP = RunView("One LP", _one_lp, seconds=_SECONDS, is_tall=True)
SPREAD = RunView("All Q", _spread, seconds=_SECONDS)
ORDERS = RunView("Orders", _orders, seconds=_SECONDS)
