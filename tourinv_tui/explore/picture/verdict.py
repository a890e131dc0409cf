"""What is known of inv_k, in sentences: the value, why it is enough, and why less is not."""

from tourinv_tui.core.graph import MAX_VERTICES
from tourinv_tui.decycle.plan import Plan
from tourinv_tui.decycle.sizes import ANY, SetSize, inv_name, size_words
from tourinv_tui.decycle.strategies import STRATEGIES
from tourinv_tui.decycle.witnesses import DisjointCycles, SeparateCycles, Subgraphs
from tourinv_tui.explore.answer import Answer
from tourinv_tui.explore.exploration import Exploration
from tourinv_tui.explore.picture.lemmas import Paragraph, headed
from tourinv_tui.explore.scores import Scores
from tourinv_tui.explore.words import set_text
from tourinv_tui.plumbing.text import counted, first_few

_MOST_WITNESSED = 40
_RECORDED = "This bound is only recorded in the file: it has not been checked again."
_FAN = (
    "Cut a cycle of m arcs into m − 2 triangles, like a fan, and invert each. An arc of the cycle "
    "is in one triangle, so it flips once. A chord is in two, so it flips and flips back. For "
    "m = 4 this is Lemma 3.1. Any other arc takes an inversion of its two ends."
)
_COMMUTE = (
    "An arc ends up reversed exactly when an odd number of the sets hold both its ends. Here those "
    "are the arcs above the diagonal, so afterwards every vertex beats all that come before it."
)


def known_value(scores: Scores) -> str:
    """``inv_3 = 7`` or ``5 ≤ inv_3 ≤ 17``, from what is proven."""
    name, lower = inv_name(scores.k), scores.lower_bound
    if scores.best is None:
        return f"{name} ≥ {lower:,}" if lower else name
    if scores.is_optimal:
        return f"{name} = {lower:,}"
    return f"{lower:,} ≤ {name} ≤ {scores.best.count:,}"


def meaning_of(k: SetSize) -> str:
    """What inv_k is, as a phrase."""
    if k == 2:
        return "the fewest upsets that any ranking has"
    return f"the fewest inversions {size_words(k)} that leave no cycle"


def built_plans(scores: Scores) -> dict[str, Plan]:
    """The plan of each strategy but the search, by the strategy's name."""
    return {STRATEGIES[key].name(scores.k): plan for key, plan in scores.built.items()}


def summaries(state: Exploration, scores: Scores, *, is_searching: bool) -> list[str]:
    """What follows `known_value` on the status line: several ways to say it, the fullest first."""
    if scores.is_optimal:
        standing, offer = ", exact", "[A] shows the ranking" if scores.k == 2 else "[A] shows why"
    else:
        standing, offer = ", proven" * bool(scores.lower_bound), "[A] searches"
        offer = "searching…" if is_searching else offer
    if state.graph.is_acyclic:
        standing += " (no cycle to begin with)"
    if recorded := scores.recorded:
        standing += f"; the file records ≥ {recorded.value:,}, unchecked"
    so_far = "" if state.is_complete else " so far"
    yours = [f"yours {state.timeline.count:,}{so_far}"] * bool(state.own_steps)
    is_cut = not (state.search_complete or scores.is_optimal or is_searching)
    cut_short = ["search cut short"] * is_cut
    built = {STRATEGIES[key]: f"{plan.count:,}" for key, plan in scores.built.items()}
    long = [f"{each.about(scores.k)} takes {count}" for each, count in built.items()]
    long = long if scores.k != ANY else []
    short = [f"{each.name(scores.k)} takes {count}" for each, count in built.items()]
    meant = f"{standing}: {meaning_of(scores.k)}"
    unit = f" {'upset' if scores.k == 2 else 'inversion'}{'s' * (scores.lower_bound != 1)}"
    plain = unit * scores.is_optimal + standing
    ways: tuple[tuple[str, list[str]], ...] = (
        (meant, long or short),
        (meant, short),
        (plain, long or short),
        (plain, short),
        (standing, []),
    )
    return [" · ".join([first, *yours, *others, *cut_short, offer]) for first, others in ways]


def enough(answer: Answer, *, brief: bool = False) -> tuple[str, str]:
    """The heading and the text of the upper bound."""
    timeline = answer.state.timeline
    arcs = counted(timeline.arcs_left[0], "arc")
    if not timeline.count:
        return "No inversion is needed", "There is no cycle: this order has no arc to reverse."
    heading = counted(timeline.count, "inversion suffices", "inversions suffice")
    if brief:
        saving = "; a cycle of them costs 2 less than its arcs" if answer.cycles else ""
        return heading, f"Reverse {arcs}{saving}:"
    if answer.cycles:
        return heading, (
            f"Reaching this order means reversing {arcs}. Alone, an arc costs 1 inversion. Where m "
            "of them form a cycle, whichever way they point, m − 2 inversions do it."
        )
    odd = "Those are just the arcs that lie in an odd number of these sets."
    return heading, f"Reaching this order means reversing {arcs}. {odd}"


def not_enough(scores: Scores) -> tuple[str, str]:
    """The heading and the text of the lower bound; empty where that is 0."""
    value, reason = scores.recorded or scores.bound
    if not value:
        return "", ""
    heading = f"{value - 1:,} {'does' if value == 2 else 'do'} not"
    if not scores.best or value < scores.best.count:
        heading = f"At least {value:,} {'is' if value == 1 else 'are'} needed"
    if scores.k == 2:
        heading = f"No ranking has under {value:,}"
    return heading, f"{reason.text} {_RECORDED}" if scores.recorded else reason.text


def rankings_text(answer: Answer, scores: Scores) -> str:
    """What an upset is, and how many rankings do as well."""
    upset, count = "An upset is a win over one ranked higher.", answer.state.timeline.count
    if not scores.is_optimal:
        return f"{upset} A ranking with fewer than {count:,} may exist."
    if answer.rankings is None:
        return f"{upset} Other rankings may have as few."
    if answer.rankings.count == 1:
        return f"{upset} No other ranking has so few."
    return f"{upset} {answer.rankings.count:,} rankings have only {count:,}; this is one of them."


def proof(answer: Answer, scores: Scores) -> list[Paragraph]:
    """Both halves of the answer in full, with the witness where there is one to list."""
    state, reason = answer.state, (scores.recorded or scores.bound).reason
    heading, text = enough(answer)
    paragraphs = [
        headed(inv_name(scores.k), f"It is {meaning_of(scores.k)}."),
        headed(heading, f"{text} {_FAN if answer.cycles else _COMMUTE}"),
    ]
    heading, text = not_enough(scores)
    paragraphs += [headed(heading, text)] if heading else []
    paragraphs += [headed("Proof", reason.proof)] if reason.proof else []
    paragraphs += [headed("Here", listed)] if (listed := _witness(state, reason.witness)) else []
    return paragraphs + [headed("Note", caveat) for caveat in state.caveats]


def _witness(state: Exploration, witness: object) -> str:
    graph = state.graph
    if isinstance(witness, DisjointCycles | SeparateCycles):
        cycles = ["→".join(graph.labels_of((*cycle, cycle[0]))) for cycle in witness.cycles]
        return f"{first_few(cycles, _MOST_WITNESSED)}."
    if isinstance(witness, Subgraphs):
        parts = [set_text(graph, part.vertices, _MOST_WITNESSED) for part in witness.parts]
        return f"The vertices are {first_few(parts, _MOST_WITNESSED)}."
    return ""


def places_text(answer: Answer, position: int) -> str:
    """``4–9``: a vertex's best and worst place in the optimal rankings, if those are counted."""
    if answer.rankings is None:
        return ""
    best, worst = answer.rankings.places[answer.state.order[position]]
    return f"{best}–{worst}" if best < worst else str(best)


def upsets_text(answer: Answer, position: int, most: int = MAX_VERTICES) -> str:
    """A vertex's places, and the first `most` upsets that it caused and suffered."""
    places = places_text(answer, position).replace("–", " to ")
    won, lost = (answer.upsets(position, won=way) for way in (True, False))
    said = [f"In the best rankings its place is {places}."] * bool(places)
    said += [f"It upset {first_few(won, most)}."] * bool(won)
    said += [f"It was upset by {first_few(lost, most)}."] * bool(lost)
    return " ".join(said if won or lost else [*said, "It is in no upset."])


def rows_in_full(answer: Answer) -> list[Paragraph]:
    """A paragraph for each part of the answer."""
    if answer.is_ranking:
        return [
            headed(f"{place}. {part.name}", upsets_text(answer, part.positions[0]))
            for place, part in enumerate(answer.parts, 1)
        ]
    return [
        headed(part.title, f"{counted(arcs, 'arc')}, {counted(cost, 'inversion')}.")
        for part, arcs in zip(answer.parts, answer.arcs, strict=True)
        for cost in [answer.inversions(part)]
    ]
