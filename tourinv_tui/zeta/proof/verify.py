"""Check a ζ certificate in exact arithmetic, with nothing from the search that wrote it.

This proves the values of the tournaments that the certificate lists. That no other tournament is
worse, and so the bound on inv_3, is proved by `verify_full`.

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


def require(condition: object, fault: str) -> None:
    if not condition:
        raise Invalid(fault)


def verify(certificate: Any) -> Claim:
    """Raises `Invalid` unless each listed tournament has the certificate's ζ."""
    if not isinstance(certificate, dict) or certificate.get("format") != "tourinv ζ certificate":
        raise InputError("This is not a ζ certificate. `tourinv zeta export` writes one.")
    if certificate.get("version") != 1:
        raise InputError(
            f"This certificate has format version {certificate.get('version')!r}, and this "
            "tourinv reads version 1. A newer tourinv may read it."
        )
    try:
        claim = read_claim(certificate)
        require(certificate["worst"], "No worst tournament is listed.")
        for entry in certificate["worst"]:
            check_tournament(entry, claim)
    except (LookupError, TypeError, ValueError) as error:
        raise Invalid(f"The certificate is malformed ({type(error).__name__}: {error}).") from error
    return claim


def read_claim(certificate: dict[str, Any]) -> Claim:
    parameters, coverage = certificate["parameters"], certificate["coverage"]
    q, method, zeta = parameters["q"], parameters["method"], fraction(certificate["zeta"])
    require(method in ("paper", "families", "product"), f"There is no method {method!r}.")
    p = parameters["positions"] if method == "product" else None
    require(q in range(3, 12) and (method != "product" or p in range(3, 21)), "q or p is amiss.")
    constant = None
    if coverage["complete"]:
        count, known = coverage["tournaments"], number_of_tournaments(q)
        require(count == known, f"{count} tournaments are covered, but there are {known}.")
        constant = Fraction(1, 8) - zeta / (2 * q * (q - 1))
        stated = fraction(certificate["constant"])
        require(stated == constant, f"Its ζ gives the constant {constant}, but it states {stated}.")
    else:
        require(certificate["constant"] is None, "An incomplete catalogue gives no constant.")
    return Claim(q, p, zeta, constant, bool(certificate["rounded_down"]))


def check_tournament(entry: dict[str, Any], claim: Claim) -> None:
    q, bits = claim.q, entry["bits"]
    require(re.fullmatch(f"[01]{{{comb(q, 2)}}}", bits), f"{bits!r} is no tournament on {q}.")
    pairs = zip(combinations(range(q), 2), bits, strict=True)
    arcs = {(u, v) if bit == "1" else (v, u) for (u, v), bit in pairs}
    if claim.positions is None:
        lower, upper = family_bounds(arcs, q, entry["family"])
    else:
        lower, upper = product_bounds(arcs, claim.positions, entry)
    require(lower >= claim.zeta, f"The packing for {bits} gives {lower}, not {claim.zeta}.")
    # A value that is rounded down may fall short of the dual, but only by a rounding error.
    slack = Fraction(1, 10**4) if claim.rounded_down else 0
    require(upper <= claim.zeta + slack, f"The dual for {bits} gives {upper}, not {claim.zeta}.")


def product_bounds(arcs: Arcs, p: int, entry: dict[str, Any]) -> tuple[Fraction, Fraction]:
    """Bounds on ν*(Q×[p]) / p(p−1)."""
    graph = {((u, i), (v, j)) for u, v in arcs for i, j in combinations(range(p), 2)}
    packing, cover = (
        [(list(zip(us, places, strict=True)), fraction(weight)) for us, places, weight in rows]
        for rows in (entry["triangles"], entry["dual"])
    )
    return packed(graph, packing) / (p * (p - 1)), covered(graph, cover) / (p * (p - 1))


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
