"""Conclusions judged on our values, on the printed ones and by the inferred method, and the outcome that follows."""

from collections.abc import Mapping
from dataclasses import dataclass

from reanova.audit.choices import OURS, Choice, other_choices, verdict_under
from reanova.audit.evidence import EvidenceWriter
from reanova.audit.fair_test import Judgement, judge
from reanova.audit.records import CONTRADICTED, FAILED, IN_PRINT, Conclusion
from reanova.audit.verdicts import Auditor
from reanova.papers.terms.claims import Claim
from reanova.papers.terms.measured import Values
from reanova.papers.terms.summary import Evidence

# How near the bound, in standard errors, is too close to call. Another seed moves our values, but of the printed
# ones only the error: a little, or more where the size of the paper's run is estimated.
CLOSE_FOR_OURS, CLOSE_FOR_PRINTED, CLOSE_FOR_AN_ESTIMATED_RUN = 3.0, 0.15, 0.75
VERDICT_WORDS = {"holds": "hold", "partly": "have exceptions", "fails": "be false", "undecided": "be undecided"}
SAFE_WARNING = (
    "It is a warning, and the fault of which it warns does show. In its exceptions the test does better than the "
    "authors warn, so it errs on the safe side."
)
OUR_CHOICE = "It fails by a limit or a criterion that we chose, but not by every usual one."


def judge_claim(claim: Claim, values: Values, close: float = CLOSE_FOR_OURS) -> Judgement:
    """Judge a conclusion on one source of values, with our own limit and criterion."""
    return judge(claim.assertions(values), close)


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
        verdicts = {x: verdict_under(x, claim, evidence.ours, CLOSE_FOR_OURS) for x in (OURS, *other_choices(claim))}
        outcome, reason = self._outcome(claim, verdicts, on_ours, on_printed)
        ours, printed, inferred = (EvidenceWriter(x, unit).evidence() for x in (on_ours, on_printed, on_inferred))
        sections = {
            "Why no simulation can decide it": claim.untestable,
            "Why this outcome": reason,
            "Our values": "" if claim.untestable else ours,
            "The printed values": "" if claim.untestable else printed,
            "By the method that we infer": inferred if inferred != ours else "",
            "With another limit or criterion": "" if reason.startswith(OUR_CHOICE) else self._other_verdicts(verdicts),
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
            size=EvidenceWriter(on_ours, unit).size() if outcome in FAILED else "",
            title=claim.title,
            sections=sections,
        )

    def _outcome(
        self, claim: Claim, verdicts: Mapping[Choice, str], on_ours: Judgement, on_printed: Judgement
    ) -> tuple[str, str]:
        """Give the outcome, with its reason wherever our values do not simply bear the conclusion out."""
        if verdicts[OURS] == "holds":
            return "confirmed", "" if on_ours.verdict == "holds" else SAFE_WARNING
        if verdicts[OURS] not in CONTRADICTED:
            return verdicts[OURS], ""
        if not all(verdict in CONTRADICTED for verdict in verdicts.values()):
            return "undecided", f"{OUR_CHOICE} {self._other_verdicts(verdicts)}"
        outcome = outcome_of(on_ours, judge_claim(claim, self.with_print), on_printed)
        if outcome == "not_replicated":
            return outcome, "Most of our exceptions come from values that differ from the printed ones."
        return (
            outcome,
            f"Our run has exceptions that do not come from a difference from print; {IN_PRINT[on_printed.verdict]}.",
        )

    def _other_verdicts(self, verdicts: Mapping[Choice, str]) -> str:
        """Say which usual limits and criteria, in place of our own, would change the verdict."""
        sentences = []
        for choice, verdict in verdicts.items():
            # A pair is news only if neither its criterion nor its limit has this effect alone.
            simpler = {OURS, Choice(criterion=choice.criterion), Choice(limit=choice.limit)} - {choice}
            if choice != OURS and not any(_are_alike(verdict, verdicts[each]) for each in simpler):
                sentences.append(f"{choice.words(self.auditor.unit)}, it would {VERDICT_WORDS[verdict]}.")
        return " ".join(sentences)


def _are_alike(verdict: str, other: str) -> bool:
    return verdict == other or {verdict, other} <= set(CONTRADICTED)
