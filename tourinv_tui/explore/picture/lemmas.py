"""Why a step works: its lemma's statement and the reason, with the step's own vertices in them."""

from collections.abc import Callable

from tourinv_tui.decycle.cycles import cycle_of
from tourinv_tui.explore.picture.marks import Mark
from tourinv_tui.explore.picture.scene import Scene
from tourinv_tui.explore.picture.story import Phrase, listed
from tourinv_tui.explore.words import set_text
from tourinv_tui.plumbing.text import counted, first_few

Paragraph = list[Phrase]

_PARITY = (
    "An inversion flips every arc whose two ends are in the set. So an arc ends up reversed if an "
    "odd number of the sets hold both its ends, and as it was if an even number do. The order of "
    "the inversions makes no difference."
)


def reasoning(scene: Scene) -> list[Paragraph]:
    """The paragraphs that explain the scene's step."""
    rule = scene.step.rule if scene.step else ""
    return _LEMMAS.get(rule, _any_rule)(scene)


def headed(heading: str, *pieces: str | Phrase) -> Paragraph:
    """A paragraph that opens with a heading in bold."""
    phrases = (Phrase(piece) if isinstance(piece, str) else piece for piece in pieces)
    return [Phrase(f"{heading}. ", strong=True), *phrases]


def _sets(scene: Scene) -> list[str]:
    named = zip(scene.words.set_names, scene.sets, strict=True)
    return [f"{name} = {set_text(scene.state.graph, vertices, 12)}" for name, vertices in named]


def _four_cycle(scene: Scene) -> list[Paragraph]:
    x, y = (set(scene.positions(vertices)) for vertices in scene.sets)
    (p, q), (only_x,), (only_y,) = (
        [scene.label(position) for position in sorted(part)] for part in (x & y, x - y, y - x)
    )
    return [
        headed(
            "Statement",
            "Two inversions of three vertices reverse the four arcs of any 4-cycle in T_L, and "
            "leave every other arc as it was. Directions are ignored in calling it a cycle.",
        ),
        headed(
            "Here",
            f"The cycle is {p}–{only_x}–{q}–{only_y}–{p}. Its diagonal {p}–{q} cuts it into two "
            f"triangles, {listed(_sets(scene))}.",
        ),
        headed(
            "Why",
            "Inverting a triangle flips its three sides. Each arc of the cycle is a side of one "
            "triangle, so it ",
            Phrase("flips once", Mark.FIXED),
            f". The diagonal {p}–{q} is a side of both, so it ",
            Phrase("flips and flips back", Mark.FLIPPED),
            f", whichever way it points. No set holds both {only_x} and {only_y}.",
        ),
        headed("Gain", "Two arcs an inversion, where reversing arcs singly gives one."),
    ]


def _biclique(scene: Scene) -> list[Paragraph]:
    a, b, c, d = map(len, scene.blocks.values())
    arcs = (a + b) * (c + d)
    blocks = [
        f"{name} = {{{first_few([scene.label(p) for p in block], 8)}}}"
        for name, block in scene.blocks.items()
    ]
    return [
        headed(
            "Statement",
            "Four inversions of k vertices reverse the arcs of any complete bipartite graph in "
            "T_L with sides of k and k vertices (k + 1 and k − 1 if k is odd), and leave every "
            "other arc as it was.",
        ),
        headed(
            "Here",
            f"One side is halved into {listed(blocks[:2])}, and the other into "
            f"{listed(blocks[2:])}. All {arcs:,} arcs between the sides point left to right.",
        ),
        headed(
            "Why",
            "The sets A∪C, A∪D, B∪C and B∪D pair each half with each half of the other side. An "
            "arc between the sides lies in one of them, so it ",
            Phrase("flips once", Mark.FIXED),
            ". An arc inside a block lies in two, so it ",
            Phrase("flips and flips back", Mark.FLIPPED),
            ". No set holds an arc between A and B, or between C and D.",
        ),
        headed("Gain", f"{arcs / 4:,g} arcs an inversion, where single arcs give one."),
    ]


def _long_cycle(scene: Scene) -> list[Paragraph]:
    assert scene.step is not None
    cycle = scene.state.graph.labels_of(cycle_of(scene.step))
    return [
        headed(
            "Statement",
            "m − 2 inversions of three vertices reverse the m arcs of any cycle in T_L, directions "
            "ignored, and leave every other arc as it was. This is Lemma 3.1 at any length.",
        ),
        headed(
            "Here",
            f"The cycle is {'–'.join([*cycle, cycle[0]])}. Chords cut it into the triangles "
            f"{first_few(_sets(scene), 8)}.",
        ),
        headed(
            "Why",
            "Each arc of the cycle is a side of one triangle, so it ",
            Phrase("flips once", Mark.FIXED),
            ". Each chord is a side of two, so it ",
            Phrase("flips and flips back", Mark.FLIPPED),
            ".",
        ),
        headed("Gain", "Two inversions fewer than reversing its arcs singly."),
    ]


def _any_rule(scene: Scene) -> list[Paragraph]:
    sizes = f"{counted(len(scene.sets), 'set')}: {first_few(_sets(scene), 4)}."
    return [
        headed("The rule", scene.words.summary),
        headed("Here", sizes),
        headed("Why", _PARITY),
    ]


_LEMMAS: dict[str, Callable[[Scene], list[Paragraph]]] = {
    "four_cycle": _four_cycle,
    "long_cycle": _long_cycle,
    "biclique": _biclique,
}
