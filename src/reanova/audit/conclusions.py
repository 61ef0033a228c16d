"""Claims judged on the printed values, on ours, and on ours under the readings."""

import math
from collections.abc import Mapping, Sequence
from functools import cache
from statistics import fmean, median
from typing import NamedTuple

from reanova.audit.published import Printed
from reanova.audit.verdicts import Auditor, Judged
from reanova.replication.claims import Check, Claim, Values
from reanova.replication.quantities import Quantity, Rate, rate

SOURCES = {"on_published": "Printed", "on_reproduced": "Ours", "on_readings": "Under the readings"}
CLAIM_COLUMNS = ("paper", "claim", "where", *SOURCES, "evidence", "statement", "tolerance")


class Judgement(NamedTuple):
    verdict: str
    evidence: str


def judge_claim(claim: Claim, values: Values) -> Judgement:
    """It holds if all its cases do, and fails if fewer than half do. Cases that the source lacks are left out."""
    if claim.untestable:
        return Judgement("untestable", claim.untestable)
    all_checks = list(claim.checks(values))
    checks = [check for check in all_checks if not any(map(math.isnan, check[1:]))]
    if not checks:
        return Judgement("untestable", "the rates that it needs are not printed, or are illegible")
    failures = [check for check in checks if _miss(check) > claim.tolerance + 1e-9]
    held = len(checks) - len(failures)
    evidence = f"{held} of {len(checks)} cases hold"
    if len(checks) < len(all_checks):
        evidence += f" ({len(all_checks) - len(checks)} more are not printed)"
    if not failures:
        return Judgement("holds", evidence)
    return Judgement(
        "partly" if 2 * held >= len(checks) else "fails",
        f"{evidence}; counterexample: {_told(max(failures, key=_miss))}",
    )


def _miss(check: Check) -> float:
    return max(check.low - check.value, check.value - check.high)


def _told(check: Check) -> str:
    if check.low == check.high:
        claimed = f"{check.low:.3g}"
    else:
        claimed = f"at least {check.low:.3g}" if check.value < check.low else f"at most {check.high:.3g}"
    return f"{check.case} is {check.value:.3g}, where the claim has {claimed}"


def printed_source(copies: Mapping[Quantity, Sequence[Printed]]) -> Values:
    """The median of a quantity's printings. A mean that is not printed is taken from its printed parts."""

    def value(quantity: Quantity) -> float:
        if quantity in copies:
            return median(float(printed.text) for printed in copies[quantity])
        if isinstance(quantity, Rate) and len(quantity.terms) > 1:
            return fmean(value(rate(outcome)) for outcome in quantity.terms)
        return math.nan

    return value


def judge_claims(
    claims: Sequence[Claim],
    auditor: Auditor,
    cells: Sequence[Judged],
    copies: Mapping[Quantity, Sequence[Printed]],
) -> list[dict[str, object]]:
    @cache
    def ours(quantity: Quantity) -> float:
        return auditor.unit_of(quantity) * quantity.estimate(auditor.rates, auditor.run).value

    as_read = {cell.cell.quantity: cell.quantity_as_read for cell in cells if cell.readings}
    sources: tuple[Values, ...] = (
        printed_source(copies),
        ours,
        lambda quantity: ours(as_read.get(quantity) or quantity),
    )
    rows: list[dict[str, object]] = []
    for claim in claims:
        judgements = {column: judge_claim(claim, values) for column, values in zip(SOURCES, sources, strict=True)}
        told = {SOURCES[column]: judgement.evidence for column, judgement in judgements.items()}
        if told["Under the readings"] == told["Ours"]:
            del told["Under the readings"]
        rows.append(
            {
                "paper": auditor.name,
                "claim": claim.id,
                "where": claim.where,
                **{column: judgement.verdict for column, judgement in judgements.items()},
                "evidence": " ".join(f"{source}: {text}." for source, text in told.items()),
                "title": claim.title,
                "statement": claim.statement,
                "tolerance": float(claim.tolerance),
            }
        )
    return rows
