"""Conclusions judged on the printed values, on ours, and on ours under the readings."""

from collections.abc import Sequence

from reanova.audit.fair_test import Judgement, judge, same_case
from reanova.audit.records import Conclusion, outcome_of
from reanova.audit.sources import our_values, printed_values, values_as_read
from reanova.audit.verdicts import Auditor, Judged
from reanova.replication.claims import Claim
from reanova.replication.measured import Values

# How near the bound, in standard errors, is too close to call. Another seed moves our values, but of the printed
# ones only the error: a little, or more where the size of the paper's run is estimated.
CLOSE_FOR_OURS, CLOSE_FOR_PRINTED, CLOSE_FOR_AN_ESTIMATED_RUN = 3.0, 0.15, 0.75


def judge_claim(claim: Claim, values: Values, close: float = CLOSE_FOR_OURS) -> Judgement:
    """The verdict on one source. The evidence says if a usual other limit would change it."""
    if claim.untestable:
        return Judgement("untestable", claim.untestable)
    verdict, evidence, counterexample = judge(claim.assertions(values), close)
    for limit in claim.limit.others if claim.limit else ():
        other = judge(claim.assertions(values, limit), close).verdict
        if other != verdict:
            evidence += f"; with a limit of {limit:g} the verdict is '{other}'"
    return Judgement(verdict, evidence, counterexample)


def judge_claims(claims: Sequence[Claim], auditor: Auditor, cells: Sequence[Judged]) -> list[Conclusion]:
    """Each conclusion on all three sources."""
    printed, ours = printed_values(cells), our_values(auditor)
    as_read = values_as_read(cells, ours)
    has_readings = any(cell.readings for cell in cells)
    is_run_estimated = any(entry.implied_replications for entry in auditor.register)
    close = CLOSE_FOR_AN_ESTIMATED_RUN if is_run_estimated else CLOSE_FOR_PRINTED
    conclusions = []
    for claim in claims:
        on_printed, on_ours = judge_claim(claim, printed, close), judge_claim(claim, ours)
        on_readings = judge_claim(claim, as_read) if has_readings else on_ours
        evidence = f"Printed: {on_printed.evidence}. Ours: {on_ours.evidence}."
        outcome = outcome_of(on_printed.verdict, on_ours.verdict)
        twin = None
        if outcome == "not_replicated" and on_ours.counterexample:
            twin = same_case(on_ours.counterexample, claim.assertions(printed))
        if twin and twin.z < 0:
            evidence += (
                f" The printed value of that case, {twin.measured.value:.3g}, is an exception too, within its error."
            )
        if on_readings.evidence != on_ours.evidence:
            evidence += f" Under the readings: {on_readings.evidence}."
        conclusion = Conclusion(
            paper=auditor.name,
            claim=claim.id,
            where=claim.where,
            on_published=on_printed.verdict,
            on_reproduced=on_ours.verdict,
            on_readings=on_readings.verdict,
            evidence=evidence,
            statement=claim.statement,
            tolerance=claim.limit.value if claim.limit else 0.0,
            headline="" if claim.rank == "detail" else "yes",
            outcome=outcome,
            title=claim.title,
            is_advice=claim.rank == "advice",
            is_exception_printed=bool(twin and twin.z < 0),
        )
        conclusions.append(conclusion)
    return conclusions
