"""Conclusions judged on our values, on the printed ones and by the inferred method, and the outcome that follows."""

from dataclasses import dataclass

from reanova.audit.evidence import EvidenceWriter
from reanova.audit.fair_test import Judgement, judge
from reanova.audit.records import CONTRADICTED, Conclusion
from reanova.audit.verdicts import Auditor
from reanova.papers.terms.claims import Claim
from reanova.papers.terms.measured import Values
from reanova.papers.terms.summary import Evidence

# How near the bound, in standard errors, is too close to call. Another seed moves our values, but of the printed
# ones only the error: a little, or more where the size of the paper's run is estimated.
CLOSE_FOR_OURS, CLOSE_FOR_PRINTED, CLOSE_FOR_AN_ESTIMATED_RUN = 3.0, 0.15, 0.75
VERDICT_WORDS = {"holds": "hold", "partly": "have exceptions", "fails": "be false", "undecided": "be undecided"}


def judge_claim(claim: Claim, values: Values, close: float = CLOSE_FOR_OURS, limit: float | None = None) -> Judgement:
    """Judge a conclusion on one source of values, with our own limit or another."""
    return judge(claim.assertions(values, limit), close)


def outcome_of(on_ours: Judgement, with_print: Judgement, on_printed: Judgement) -> str:
    """Tell a sentence that overstates its numbers from numbers that do not replicate.

    `with_print` is the judgement with the printed values in place of ours wherever the two differ beyond Monte Carlo
    error. If that removes most of the exceptions, the difference from print is their cause, unless the printed
    values have nearly as many of their own.
    """
    if on_ours.verdict not in CONTRADICTED:
        return "confirmed" if on_ours.verdict == "holds" else on_ours.verdict
    exceptions = on_ours.exceptions()
    remaining = max(len(exceptions & with_print.exceptions()), len(on_printed.exceptions()))
    return "not_replicated" if 2 * remaining < len(exceptions) else "overstated"


@dataclass(frozen=True)
class ClaimAuditor:
    """Judges the conclusions of one paper."""

    auditor: Auditor
    evidence: Evidence
    with_print: Values  # ours, but the printed value wherever the two differ beyond Monte Carlo error

    def conclusion(self, claim: Claim) -> Conclusion:
        """Judge a conclusion on every source, and put the evidence into words."""
        evidence, unit = self.evidence, self.auditor.unit
        is_run_estimated = any(entry.implied_replications for entry in self.auditor.register)
        close = CLOSE_FOR_AN_ESTIMATED_RUN if is_run_estimated else CLOSE_FOR_PRINTED
        on_printed, on_ours = judge_claim(claim, evidence.printed, close), judge_claim(claim, evidence.ours)
        on_inferred = on_ours if evidence.inferred is evidence.ours else judge_claim(claim, evidence.inferred)
        is_contradicted = on_ours.verdict in CONTRADICTED
        outcome = outcome_of(on_ours, judge_claim(claim, self.with_print) if is_contradicted else on_ours, on_printed)
        ours, printed, inferred = (EvidenceWriter(x, unit).evidence() for x in (on_ours, on_printed, on_inferred))
        other_limits = self._other_limits(claim, on_ours)
        sections = {
            "Why no simulation can decide it": claim.untestable,
            "Our values": "" if claim.untestable else ours,
            "The printed values": "" if claim.untestable else printed,
            "By the method that we infer": inferred if inferred != ours else "",
            "With another limit": other_limits,
            "Remark": claim.remark(evidence) if claim.remark else "",
            "Our extension": claim.extension(evidence) if claim.extension else "",
        }
        sections = {label: text for label, text in sections.items() if text}
        return Conclusion(
            paper=self.auditor.name,
            claim=claim.id,
            where=claim.where,
            on_published=on_printed.verdict,
            on_reproduced=on_ours.verdict,
            on_readings=on_inferred.verdict,
            evidence=" ".join(f"{label}: {text}" for label, text in sections.items()),
            statement=claim.statement,
            tolerance=claim.limit.value if claim.limit else 0.0,
            headline="" if claim.rank == "detail" else "yes",
            outcome=outcome,
            size=EvidenceWriter(on_ours, unit).size() if is_contradicted else "",
            title=claim.title,
            depends_on_limit=bool(other_limits),
            sections=sections,
        )

    def _other_limits(self, claim: Claim, on_ours: Judgement) -> str:
        """Say which usual limits, in place of our own, would change the verdict."""
        sentences = []
        for limit in claim.limit.others if claim.limit else ():
            verdict = judge_claim(claim, self.evidence.ours, limit=limit).verdict
            if verdict != on_ours.verdict and not {verdict, on_ours.verdict} <= set(CONTRADICTED):
                percent = f" ({100 * limit:g}%)" if self.auditor.unit == 1 and limit < 1 else ""
                sentences.append(f"At a limit of {limit:g}{percent}, it would {VERDICT_WORDS[verdict]}.")
        return " ".join(sentences)
