"""What the check of a certificate has shown, and what it has not, in sentences."""

from tourinv_tui.plumbing.text import counted
from tourinv_tui.runs.wording import with_decimal
from tourinv_tui.zeta.proof.checking import Verdict
from tourinv_tui.zeta.proof.verify import Claim
from tourinv_tui.zeta.spec import PRODUCT_CAVEAT


def not_checked(claim: Claim) -> str:
    """What a check without --full leaves open."""
    return f"that no other tournament on {claim.q} vertices is worse"


def verdict_lines(verdict: Verdict, subject: str = "this certificate's bound") -> list[str]:
    """The verdict in words. A partial check begins with what it left out: it is no proof."""
    claim, worst, packings = verdict
    value = f"ζ {'=' if claim.exact else '≥'} {with_decimal(claim.zeta)}"
    setting = f"{claim.positions} positions" if claim.positions else "an orthogonal family"
    listed = counted(worst, "listed tournament")
    values = f"{value} for the {listed} on {claim.q} vertices, with {setting}."
    if claim.constant is None:
        lines = [
            f"Not checked: {not_checked(claim)}. The catalogue was not shown to be complete, so "
            "there is no bound.",
            f"Checked: {values}",
        ]
    elif packings is None:
        lines = [
            f"Not checked: {not_checked(claim)}. So {subject} is only a claim. "
            "--full recomputes it.",
            f"Checked: {values} A blown-up triangle does not rule the claim out. "
            "That is all this check proves.",
        ]
    else:
        lines = [
            f"Valid. {values}",
            f"No tournament on {claim.q} vertices is worse: "
            f"{counted(packings, 'packing')} checked in integers.",
            f"So inv_3(n) ≤ (c + o(1))·n² with c = {with_decimal(claim.constant, up=True)}.",
        ]
    return lines + [PRODUCT_CAVEAT] * (claim.positions is not None)
