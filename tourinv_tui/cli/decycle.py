"""`tourinv decycle`: build a decycling set and print it."""

from collections.abc import Iterator

from tourinv_tui.cli.interrupt import best_so_far
from tourinv_tui.cli.main import EXIT_INTERRUPTED
from tourinv_tui.cli.output import JsonFlag, progress_bar, say, say_json
from tourinv_tui.cli.plan_flags import NO_PLAN_FLAGS, PlanFlags
from tourinv_tui.cli.source import NO_FLAGS, Source, SourceFlags, invented_lines, load
from tourinv_tui.decycle.explain import rule_name
from tourinv_tui.decycle.plan import Plan
from tourinv_tui.decycle.replay import replay
from tourinv_tui.decycle.report import plan_json
from tourinv_tui.decycle.sizes import inv_name, size_words
from tourinv_tui.decycle.strategies import improving_plans
from tourinv_tui.plumbing.text import counted


def decycle(
    source: Source,
    /,
    *,
    plan_flags: PlanFlags = NO_PLAN_FLAGS,
    flags: SourceFlags = NO_FLAGS,
    json: JsonFlag = False,
) -> int:
    """Build a decycling set: sets of at most k vertices whose inversion leaves no cycle."""
    loaded = load(source, flags)
    recipe = plan_flags.recipe(flags.seed, loaded.sample)
    with progress_bar() as control:
        plan, interrupted = best_so_far(improving_plans(loaded.graph, recipe, control))
    replay(plan)
    if json:
        say_json(plan_json(plan))
    else:
        say(*step_lines(plan), *_summary(plan), *invented_lines(loaded))
    return EXIT_INTERRUPTED if interrupted else 0


def step_lines(plan: Plan) -> Iterator[str]:
    """A line for each step: its number, its rule and its sets."""
    width, label = len(str(len(plan.steps))), plan.tournament.labels.__getitem__
    for number, step in enumerate(plan.steps, 1):
        sets = " ".join("{" + ", ".join(map(label, x)) + "}" for x in step.sets)
        name = f"{rule_name(step)} ({step.case})" if step.case else rule_name(step)
        yield f"{number:>{width}}  {name:<13}  {sets}"


def ranking_line(plan: Plan) -> str:
    """The line that gives the final ranking."""
    return f"Final ranking, winner first: {', '.join(plan.tournament.labels_of(plan.final_order))}"


def _summary(plan: Plan) -> Iterator[str]:
    yield f"Order π: {', '.join(plan.tournament.labels_of(plan.order))}"
    yield ranking_line(plan)
    yield (
        f"{counted(plan.count, 'inversion')} {size_words(plan.size)}, "
        f"by the strategy {plan.strategy}. Proven: {inv_name(plan.size)} ≥ {plan.lower_bound:,}."
    )
    if plan.count and plan.tournament.is_acyclic:
        done = "graph is acyclic" if plan.tournament.absent_pairs else "tournament is transitive"
        yield f"The {done} already. With --order score it takes no inversion."
    if not plan.search_complete:
        yield "The search was cut short, so there may have been more to find."
