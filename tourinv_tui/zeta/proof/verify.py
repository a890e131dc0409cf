"""Check a ζ certificate in exact arithmetic, with nothing from the search that wrote it.

This proves the values of the tournaments that the certificate lists, and refuses a bound that a
blown-up triangle refutes. Only `verify_full` proves that no tournament is worse, and so the bound.

By LP duality, a packing of a graph's triangles and a cover of them enclose its ν*. All graphs here
are acyclic digraphs, given by their sets of arcs; a triangle is (x, y, z) with x→y, y→z and x→z.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import combinations, permutations
from math import comb, factorial, gcd, lcm, prod
from typing import Any

from tourinv_tui.plumbing.errors import InputError, TourinvError

Arcs = set[tuple[Any, Any]]
Weighted = Sequence[tuple[Sequence[Hashable], Fraction]]

_LIMITS = {"paper": (11, 0), "families": (11, 0), "product": (11, 20), "grow": (20, 32)}
"""The largest q and p of each method."""


class Invalid(TourinvError):
    """The certificate does not prove what it says."""


@dataclass(frozen=True)
class Claim:
    """Every tournament on q vertices (if `constant` is None: in some file) has ζ(Q) ≥ `zeta`."""

    q: int
    positions: int | None
    """Of the product; None where the claim is about orthogonal families."""
    zeta: Fraction
    constant: Fraction | None
    rounded_down: bool
    grown: bool = False
    """Whether it comes from `grow`, whose certificates hold no packings."""

    @property
    def ratio(self) -> Fraction:
        """The claim's ζ as a share of the edges of Q×[p]."""
        return 4 * self.zeta / (self.q * (self.q - 1))

    @property
    def exact(self) -> bool:
        """Whether the listed tournaments have just this ζ. One family cannot show that."""
        return self.positions is not None and not self.rounded_down


def require(condition: object, fault: str) -> None:
    if not condition:
        raise Invalid(fault)


def verify(certificate: Any) -> Claim:
    """The certificate's claim, after checking the packings and duals that it holds."""
    if not isinstance(certificate, dict) or certificate.get("format") != "tourinv ζ certificate":
        raise InputError("This is not a ζ certificate. `tourinv zeta export` writes one.")
    if certificate.get("version") not in (1, 2):
        raise InputError(
            f"This certificate has format version {certificate.get('version')!r}, and this "
            "tourinv reads versions 1 and 2. A newer tourinv may read it."
        )
    try:
        claim = read_claim(certificate)
        require(certificate["worst"], "No worst tournament is listed.")
        for entry in certificate["worst"]:
            check_tournament(entry, claim)
        check_blown_up_triangle(claim)
    except (ArithmeticError, LookupError, TypeError, ValueError) as error:
        raise Invalid(f"The certificate is malformed ({type(error).__name__}: {error}).") from error
    return claim


def read_claim(certificate: dict[str, Any]) -> Claim:
    """What the certificate says, if its figures agree with each other."""
    parameters, coverage = certificate["parameters"], certificate["coverage"]
    q, method, zeta = parameters["q"], parameters["method"], fraction(certificate["zeta"])
    require(method in _LIMITS, f"There is no method {method!r}.")
    most_q, most_p = _LIMITS[method]
    p = parameters["positions"] if most_p else None
    require(type(q) is int and 3 <= q <= most_q, f"q is not from 3 to {most_q}.")
    require(not most_p or (type(p) is int and 3 <= p <= most_p), f"p is not from 3 to {most_p}.")
    grown = method == "grow"
    constant = None
    if coverage["complete"]:
        count, known = coverage["tournaments"], number_of_tournaments(q)
        require(count == known, f"{count} tournaments are covered, but there are {known}.")
        constant = Fraction(1, 8) - zeta / (2 * q * (q - 1))
        stated = fraction(certificate["constant"])
        require(stated == constant, f"Its ζ gives the constant {constant}, but it states {stated}.")
    else:
        require(certificate["constant"] is None, "An incomplete catalogue gives no constant.")
    return Claim(q, p, zeta, constant, grown or bool(certificate["rounded_down"]), grown)


def check_tournament(entry: dict[str, Any], claim: Claim) -> None:
    """Require that the entry's packing and dual enclose the claim."""
    q, bits = claim.q, entry["bits"]
    arcs = arcs_of(bits, q)
    if claim.grown:
        return
    if claim.positions is None:
        lower, upper = family_bounds(arcs, q, entry["family"])
    else:
        lower, upper = product_bounds(arcs, claim.positions, entry)
    require(lower >= claim.zeta, f"The packing for {bits} gives {lower}, not {claim.zeta}.")
    # A value that is rounded down may fall short of the dual, but only by a rounding error.
    slack = Fraction(1, 10**4) if claim.rounded_down else 0
    require(upper <= claim.zeta + slack, f"The dual for {bits} gives {upper}, not {claim.zeta}.")


def check_blown_up_triangle(claim: Claim) -> None:
    """Refuse a bound for all tournaments that a directed triangle with three even parts refutes."""
    most = blown_up_triangle_ceiling(claim.q, claim.positions or claim.q)
    require(
        claim.constant is None or claim.zeta <= most,
        f"A directed triangle, blown up to {claim.q} vertices, has ζ ≤ {most}. So not every "
        f"tournament reaches {claim.zeta}.",
    )


def blown_up_triangle_ceiling(q: int, p: int) -> Fraction:
    """An upper bound on its ζ with p positions; with p = q, on that of any orthogonal family too.

    A triple that meets all three parts is cyclic, so the edges over the arcs inside a part cover
    every triangle. Those from the first position to the last are not needed: a triangle that has
    one lies wholly in that part.
    """
    inner_arcs = sum(comb((q + extra) // 3, 2) for extra in range(3))
    return Fraction(inner_arcs * (comb(p, 2) - 1), p * (p - 1))


def arcs_of(bits: str, q: int) -> Arcs:
    """The tournament that a bit string stands for."""
    require(re.fullmatch(f"[01]{{{comb(q, 2)}}}", bits), f"{bits!r} is no tournament on {q}.")
    pairs = zip(combinations(range(q), 2), bits, strict=True)
    return {(u, v) if bit == "1" else (v, u) for (u, v), bit in pairs}


def shortfall(arcs: Arcs, value: Fraction, claim: Claim) -> str:
    """The message for a tournament that was not shown to reach the claim."""
    bits = "".join("01"[pair in arcs] for pair in combinations(range(claim.q), 2))
    return (
        f"The best packing found for {bits} gives {float(value):.6f}, less than ζ = {claim.zeta}."
    )


def product_bounds(arcs: Arcs, p: int, entry: dict[str, Any]) -> tuple[Fraction, Fraction]:
    """Bounds on ν*(Q×[p]) / p(p−1)."""
    lower = product_packed(arcs, p, entry["triangles"])
    return lower / (p * (p - 1)), covered(*_in_product(arcs, p, entry["dual"])) / (p * (p - 1))


def product_packed(arcs: Arcs, p: int, triangles: Sequence[Any]) -> Fraction:
    """The weight of a packing of Q×[p], given as rows of vertices, positions and a weight."""
    return packed(*_in_product(arcs, p, triangles))


def _in_product(arcs: Arcs, p: int, rows: Sequence[Any]) -> tuple[Arcs, Weighted]:
    graph = {((u, i), (v, j)) for u, v in arcs for i, j in combinations(range(p), 2)}
    return graph, [(list(zip(us, at, strict=True)), fraction(weight)) for us, at, weight in rows]


def family_bounds(arcs: Arcs, q: int, family: list[dict[str, Any]]) -> tuple[Fraction, Fraction]:
    """Bounds on the mean of ν*(Q_L(σ)) over an orthogonal family."""
    orders = [member["order"] for member in family]
    require(all(len(order) == q for order in orders), f"An order does not have {q} places.")
    for i, j in combinations(range(q), 2):
        placed = sorted((order[i], order[j]) for order in orders)
        require(placed == list(permutations(range(q), 2)), "The family is not orthogonal.")
    lower = upper = Fraction()
    for member in family:
        graph = arcs & set(combinations(member["order"], 2))
        lower += packed(graph, [(xyz, fraction(weight)) for xyz, weight in member["triangles"]])
        upper += covered(graph, [(xy, fraction(weight)) for xy, weight in member["dual"]])
    return lower / len(family), upper / len(family)


def packed(graph: Arcs, packing: Weighted) -> Fraction:
    """The weight of a packing: triangles of the graph that load no arc with more than 1."""
    loads: dict[Hashable, Fraction] = defaultdict(Fraction)
    for (x, y, z), weight in packing:
        for arc in (x, y), (y, z), (x, z):
            require(arc in graph, f"{x}, {y}, {z} is not a triangle.")
            loads[arc] += weight
            require(loads[arc] <= 1, f"The edge {arc} carries more than 1.")
    return sum((weight for _, weight in packing), Fraction())


def covered(graph: Arcs, cover: Weighted) -> Fraction:
    """The weight of a cover: weights on arcs that give every triangle at least 1."""
    one = lcm(*(weight.denominator for _, weight in cover))  # Integers add faster than fractions.
    price = {tuple(arc): int(weight * one) for arc, weight in cover}
    after = defaultdict(set)
    for x, y in graph:
        after[x].add(y)
    for x, y in graph:
        for z in after[x] & after[y]:
            if price.get((x, y), 0) + price.get((y, z), 0) + price.get((x, z), 0) < one:
                raise Invalid(f"The dual does not cover the triangle {x}, {y}, {z}.")
    return sum((weight for _, weight in cover), Fraction())


def fraction(text: str) -> Fraction:
    require(re.fullmatch(r"\d+(/[1-9]\d*)?", text), f"{text!r} is not a non-negative fraction.")
    return Fraction(text)


def number_of_tournaments(n: int) -> Fraction:
    """Up to isomorphism, by Burnside's lemma (Davis's formula).

    A permutation fixes a tournament only if its cycles are odd, and then 2^(orbits on pairs).
    """
    total = Fraction()
    for cycles in odd_partitions(n, n):
        orbits = sum(c // 2 for c in cycles) + sum(gcd(c, d) for c, d in combinations(cycles, 2))
        centraliser = prod(c**times * factorial(times) for c, times in Counter(cycles).items())
        total += Fraction(2**orbits, centraliser)
    return total


def odd_partitions(n: int, largest: int) -> Iterator[list[int]]:
    if n == 0:
        yield []
    for first in range(1, min(n, largest) + 1, 2):
        for rest in odd_partitions(n - first, first):
            yield [first, *rest]
