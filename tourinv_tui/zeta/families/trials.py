"""The families that `paper` and `families` try for a tournament, and their graphs Q_L(σ).

Trial t is the family {πστ : σ in the base family}, where π and τ depend on nothing but the seed,
the tournament and t. For `paper`, τ is the identity. A graph is one integer, with the bit of each
of its edges where a tournament's code has that pair.
"""

from math import factorial
from typing import NamedTuple

import numpy as np

from tourinv_tui.core.codes import Ints
from tourinv_tui.plumbing.jit import compiled
from tourinv_tui.zeta.families.orthogonal import Family, orthogonal_family
from tourinv_tui.zeta.spec import Spec

# A prime above q, so stepping by it visits every family, and unlike ones in a row.
_STRIDE = 1_000_003


class Trials(NamedTuple):
    base: Family
    number: int
    exhaustive: bool
    relabel: bool
    seed: int


def trials_of(spec: Spec) -> Trials:
    relabel = spec.method == "families"
    base = orthogonal_family(spec.q)
    if isinstance(spec.trials, int):
        return Trials(base, spec.trials, False, relabel, spec.seed)
    # The base family is a sharply 2-transitive group: π and τ may as well fix 0 and 1.
    return Trials(base, factorial(spec.q - 2) ** (1 + relabel), True, relabel, spec.seed)


@compiled
def family_of(trials: Trials, code: int, trial: int) -> Family:
    q = trials.base.shape[1]
    if trials.exhaustive:
        pi, rest = _permutation(q, 2, trial * _STRIDE % trials.number)
        tau, _ = _permutation(q, 2, rest)
    else:
        number = _mix(_mix(_mix(0, trials.seed), code), trial)
        pi, _ = _permutation(q, 0, number)
        tau, _ = _permutation(q, 0, _mix(number, 1) * trials.relabel)
    family = np.empty(trials.base.shape, np.int64)
    for member in range(len(family)):
        for u in range(q):
            family[member, u] = pi[trials.base[member, tau[u]]]
    return family


@compiled
def graphs_of(trials: Trials, code: int, start: int, stop: int) -> Ints:
    """Q_L(σ) by trial and by member σ."""
    members, q = trials.base.shape
    backward = np.zeros((stop - start, members), np.int64)
    for trial in range(start, stop):
        # With the members innermost, the compiler treats several at once.
        places, row = family_of(trials, code, trial).T.copy(), backward[trial - start]
        for u in range(q):
            for v in range(u + 1, q):
                for member in range(members):
                    row[member] = 2 * row[member] + (places[u, member] > places[v, member])
    return backward ^ code


@compiled
def _permutation(q: int, fixed: int, number: int) -> tuple[Ints, int]:
    """Shuffle all but the first `fixed` by the digits of `number`; also what is left of it."""
    items = np.arange(q)
    for place in range(fixed, q):
        other = place + number % (q - place)
        number //= q - place
        items[place], items[other] = items[other], items[place]
    return items, number


@compiled
def _mix(state: int, value: int) -> int:
    """A step of SplitMix64, cut to 63 bits."""
    z = (np.uint64(state) ^ np.uint64(value)) + np.uint64(0x9E3779B97F4A7C15)
    z = (z ^ (z >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    z = (z ^ (z >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    return np.int64((z ^ (z >> np.uint64(31))) >> np.uint64(1))  # type: ignore[return-value]
