"""`tourinv decycle`: build a decycling set and print it."""

from collections.abc import Iterator

from tourinv_tui.cli.interrupt import best_so_far
from tourinv_tui.cli.main import EXIT_INTERRUPTED
from tourinv_tui.cli.output import JsonFlag, progress_bar, say, say_json
from tourinv_tui.cli.plan_flags import NO_PLAN_FLAGS, PlanFlags
from tourinv_tui.cli.source import NO_FLAGS, Source, SourceFlags, caveats_json, load
from tourinv_tui.decycle.explain import rule_name
from tourinv_tui.decycle.plan import Plan
from tourinv_tui.decycle.replay import replay
from tourinv_tui.decycle.report import plan_json
from tourinv_tui.decycle.sizes import inv_name, size_words
from tourinv_tui.decycle.strategies import Recipe, improving_plans
from tourinv_tui.decycle.wording import final_order_words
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
        say_json(plan_json(plan) | caveats_json(loaded))
    else:
        say(*step_lines(plan), *_summary(plan, recipe), *loaded.caveats)
    return EXIT_INTERRUPTED if interrupted else 0


def step_lines(plan: Plan) -> Iterator[str]:
    """A line for each step: its number, its rule and its sets."""
    width, label = len(str(len(plan.steps))), plan.tournament.labels.__getitem__
    for number, step in enumerate(plan.steps, 1):
        sets = " ".join("{" + ", ".join(map(label, x)) + "}" for x in step.sets)
        name = f"{rule_name(step)} ({step.case})" if step.case else rule_name(step)
        yield f"{number:>{width}}  {name:<13}  {sets}"


def final_order_lines(plan: Plan, order_name: str) -> Iterator[str]:
    """The order that the plan ends in, and how to get a ranking if it is none."""
    words = final_order_words(plan.size, plan.strategy, order_name)
    yield f"{words.title}: {', '.join(plan.tournament.labels_of(plan.final_order))}"
    if not words.is_ranking:
        yield f"{words.note} For one, use tourinv solve -k 2."


def why_lines(plan: Plan) -> Iterator[str]:
    """The reason for the lower bound, unless that is 0."""
    if plan.lower_bound:
        yield f"Why at least {plan.lower_bound:,}: {plan.reason.text}"


def _summary(plan: Plan, recipe: Recipe) -> Iterator[str]:
    yield f"Order π: {', '.join(plan.tournament.labels_of(plan.order))}"
    yield from final_order_lines(plan, str(recipe.order).strip())
    name = recipe.method.name(plan.size)
    how = f"by the strategy {name}" if name == recipe.strategy else name
    yield (
        f"{counted(plan.count, 'inversion')} {size_words(plan.size)}, {how}. "
        f"Proven: {inv_name(plan.size)} ≥ {plan.lower_bound:,}."
    )
    yield from why_lines(plan)
    if plan.count and plan.tournament.is_acyclic:
        done = "graph is acyclic" if plan.tournament.absent_pairs else "tournament is transitive"
        yield f"The {done} already. With --order score it takes no inversion."
    if not plan.search_complete:
        yield "The search was cut short, so there may have been more to find."
