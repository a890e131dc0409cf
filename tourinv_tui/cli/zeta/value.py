"""`tourinv zeta value`."""

from collections import Counter
from typing import Annotated

from cyclopts import Parameter

from tourinv_tui.cli.output import JsonFlag, progress_bar, say, say_json
from tourinv_tui.cli.source import (
    NO_FLAGS,
    Source,
    SourceFlags,
    caveats_json,
    load,
)
from tourinv_tui.core.tournament import require_tournament
from tourinv_tui.plumbing.errors import InputError
from tourinv_tui.plumbing.isolated import stream
from tourinv_tui.plumbing.text import counted
from tourinv_tui.runs.wording import with_decimal
from tourinv_tui.zeta.spec import MAX_Q, MIN_Q, Spec, parse_trials
from tourinv_tui.zeta.value import stream_value
from tourinv_tui.zeta.witness import ProductWitness, ZetaWitness


def value(
    source: Source,
    /,
    *,
    method: Annotated[str, Parameter(help="One of paper, families, product.")] = "paper",
    trials: Annotated[str | None, Parameter(help="Families to try: a number, or all.")] = None,
    positions: Annotated[int | None, Parameter(help="For product: n unless told.")] = None,
    flags: SourceFlags = NO_FLAGS,
    json: JsonFlag = False,
) -> None:
    """Compute the ζ of one tournament exactly. With --json, its packings and duals too."""
    loaded = load(source, flags)
    tournament = require_tournament(loaded.graph, "ζ")
    if not MIN_Q <= tournament.n <= MAX_Q:
        raise InputError(
            f"ζ is computed for tournaments on {MIN_Q} to {MAX_Q} vertices, and {loaded.name} "
            f"has {tournament.n:,}."
        )
    tries = None if trials is None else parse_trials(trials)
    spec = Spec(tournament.n, method, tries, positions, flags.seed)
    with progress_bar() as control:
        # In a child process, because a solver does not heed Ctrl+C.
        (witness,) = stream(stream_value, tournament, spec, control=control)
    if json:
        proof = {"witness": witness.to_json(tournament.labels)}
        say_json(_facts(spec, witness) | caveats_json(loaded) | proof)
    else:
        title = f"{loaded.name} · {spec.describe()}"
        say(title, *_description(spec, witness), *loaded.caveats)


def _facts(spec: Spec, witness: ZetaWitness) -> dict[str, object]:
    return {
        "zeta": str(witness.zeta),
        "upper": str(witness.upper),
        "rounded_down": witness.zeta != witness.upper,
        "packing_number": str(witness.value) if isinstance(witness, ProductWitness) else None,
        "q": spec.q,
        "method": spec.method,
        "trials": spec.trials,
        "positions": spec.positions,
        "seed": spec.seed,
        "caveat": spec.caveat,
    }


def _description(spec: Spec, witness: ZetaWitness) -> list[str]:
    if witness.zeta == witness.upper:
        lines = [f"ζ = {with_decimal(witness.zeta)} (exact: the packing and the dual meet)"]
    else:
        gap = float(witness.upper - witness.zeta)
        lines = [f"ζ ≥ {with_decimal(witness.zeta)} (proven, rounded down by {gap:.1e} at most)"]
    if isinstance(witness, ProductWitness):
        lines.append(
            f"That is ν*(Q×[{spec.p}]) / {spec.p * (spec.p - 1)}, from a packing of weight "
            f"{with_decimal(witness.value)} on {counted(len(witness.triangles), 'triangle')}."
        )
    else:
        values = sorted(Counter(member.value for member in witness.members).items())
        lines += [
            f"That is the mean of ν*(Q_L(σ)) over the {len(witness.members)} orders σ of the best "
            "family tried:",
            ", ".join(f"ν* = {number} for {counted(orders, 'order')}" for number, orders in values)
            + ".",
        ]
    return [*lines, *filter(None, [spec.caveat])]
