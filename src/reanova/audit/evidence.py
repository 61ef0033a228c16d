"""The evidence for a verdict on a conclusion, in sentences."""

import math
from dataclasses import dataclass
from statistics import median

from reanova.audit.fair_test import ROUNDING, Case, Judgement, Part

MOST_PARTS_DESCRIBED = 3


def _capitalised(text: str) -> str:
    return text[:1].upper() + text[1:] if text[:1].isascii() else text


def _digits(number: float, significant: int) -> str:
    """Round to so many significant digits, without an exponent."""
    if abs(number) < ROUNDING:
        return "0"
    rounded = float(f"{abs(number):.{significant}g}")
    decimals = max(significant - 1 - math.floor(math.log10(rounded)), 0)
    return f"{number:,.{decimals}f}".replace("-", "−")


def _has_limit(part: Part) -> bool:
    """Tell whether the value is set against a limit other than zero."""
    return any(math.isfinite(limit) and limit != 0 for limit in (part.assertion.low, part.assertion.high))


@dataclass(frozen=True)
class EvidenceWriter:
    """Puts one judgement into words. Rates are given in percent, whatever the paper's unit."""

    judgement: Judgement
    paper_unit: float

    def evidence(self) -> str:
        """Describe the parts that decide the verdict, and count the others."""
        parts = self.judgement.parts
        if not parts:
            return "The rates that it needs are not printed, or are illegible."
        doubtful = [part for part in parts if self._fails(part) or not self._shows(part)]
        if len(parts) <= MOST_PARTS_DESCRIBED:
            described = list(parts)
        else:
            described = sorted(doubtful or parts, key=lambda part: min(x.z for x in part.deciding))[
                :MOST_PARTS_DESCRIBED
            ]
        sentences = [self._part(part) for part in described]
        if len(described) < len(parts):
            sentences.insert(0, self._count_of_parts(len(doubtful), len(described)))
        if missing := self.judgement.missing:
            sentences.append(f"The paper gives no usable value for {missing:,} more case{'s' if missing > 1 else ''}.")
        return " ".join(sentences)

    def size(self) -> str:
        """Say in how many conditions a contradicted conclusion is false, and by how much at worst."""
        failed = [part for part in self.judgement.parts if self._fails(part)]
        if not failed:
            return ""
        lead = min(failed, key=lambda part: min(case.z for case in part.deciding))
        hedge, unit = lead.assertion.hedge, lead.assertion.unit
        alike = [part for part in self.judgement.parts if part.assertion.hedge == hedge]
        against = [(part, x) for part in failed if part.assertion.hedge == hedge for x in self._against(part)]
        conditions = len({case.name for part in alike for case in part.cases})
        margins = [case.margin for part, case in against if part.assertion.unit == unit]
        worst = self._distance(lead, min(margins, default=lead.mean_case.margin))
        beyond = " beyond the limit" if _has_limit(lead) else ""
        if conditions == 1:
            return f"false by {worst}{beyond}"
        count = f"in {len({case.name for _, case in against}):,} of {conditions:,} conditions, by up to {worst}{beyond}"
        if hedge != "on average":
            return f"false {count}"
        average = f"false on average, by {self._distance(lead, lead.mean_case.margin)}{beyond}"
        return f"{average}, and {count}" if against else average

    def _fails(self, part: Part) -> bool:
        return any(case.z < -self.judgement.bound for case in part.deciding)

    def _shows(self, part: Part) -> bool:
        return part.shows(self.judgement.bound + self.judgement.close)

    def _against(self, part: Part) -> list[Case]:
        return [case for case in part.cases if case.z < -self.judgement.bound]

    def _count_of_parts(self, doubtful: int, described: int) -> str:
        total = len(self.judgement.parts)
        if not doubtful:
            return f"All {total} parts of it are borne out; these are the {described} closest."
        rest = f"; these are the {described} worst" if doubtful > described else ""
        return f"Of its {total} parts, {doubtful} {'is' if doubtful == 1 else 'are'} not borne out{rest}."

    def _part(self, part: Part) -> str:
        if len(part.cases) == 1:
            return _capitalised(self._one_value(part))
        if part.assertion.hedge == "on average":
            return f"On average over {len(part.cases):,} conditions, {self._one_value(part)}"
        if part.assertion.hedge == "always":
            return self._with_exceptions(part) if self._fails(part) else self._without_exceptions(part)
        return self._majority(part) if part.assertion.hedge == "mostly" else self._best_case(part)

    def _one_value(self, part: Part) -> str:
        case, says, is_difference = part.mean_case, part.assertion.says, part.assertion.is_difference
        if self._fails(part):
            verb = "it misses" if is_difference else "the value is"
            return f"it is false that {says}: {verb} {self._amount(part, case)}."
        if not is_difference:
            allowance = ", up to Monte Carlo error" if case.z < 0 else ""
            return f"{says}{allowance}: the value is {self._amount(part, case)}."
        if self._shows(part):
            return f"{says}, {self._amount(part, case)}."
        return f"it is too close to call whether {says}: the margin is {self._margin(part, case)}."

    def _with_exceptions(self, part: Part) -> str:
        says, total, against = part.assertion.says, len(part.cases), self._against(part)
        worst = f"at worst {self._amount(part, min(against, key=lambda case: case.margin))}"
        holding = sum(case.z > self.judgement.bound for case in part.cases)
        if holding:
            text = f"In {holding:,} of {total:,} conditions, {says}. This is false in {len(against):,}, {worst}."
        else:
            text = f"In {self._share(len(against), total)} conditions, it is false that {says}, {worst}."
        if rest := total - holding - len(against):
            text += f" Monte Carlo error leaves {rest:,} open."
        if all(case.z >= -self.judgement.bound - self.judgement.close for case in against):
            text += " No exception is large enough to be sure of."
        return text

    def _without_exceptions(self, part: Part) -> str:
        says, total = part.assertion.says, len(part.cases)
        if not part.assertion.is_difference:
            closest = min(part.cases, key=lambda case: case.margin)
            allowance = ", up to Monte Carlo error" if closest.z < 0 else ""
            return (
                f"In {self._share(total, total)} conditions, {says}{allowance}; at worst {self._amount(part, closest)}."
            )
        holding = [case.margin for case in part.cases if case.z > self.judgement.bound]
        if not self._shows(part) or not holding:
            verdict = f"On average {says}" if self._shows(part) else f"It is too close to call whether {says}"
            margin = self._margin(part, part.mean_case)
            return f"{verdict}: the mean margin in {total:,} conditions is {margin}, and none is clearly against it."
        text = f"In {self._share(len(holding), total)} conditions, {says}"
        text += f", by {'a median of ' if len(holding) > 1 else ''}{self._distance(part, median(holding))}."
        return text if len(holding) == total else f"{text} Monte Carlo error leaves {total - len(holding):,} open."

    def _majority(self, part: Part) -> str:
        says, total, is_difference = part.assertion.says, len(part.cases), part.assertion.is_difference
        margins = [case.margin for case in part.cases if case.z > 0 or (case.z == 0 and not is_difference)]
        if not margins:
            return f"In none of {total:,} conditions is it true that {says}."
        text = f"In {self._share(len(margins), total)} conditions, {says}"
        if 2 * len(margins) <= total:
            return f"{text}, which is no majority."
        if not self._shows(part):
            return f"{text}; but in too many of them the margin is too small to be sure."
        return f"{text}, by a median of {self._distance(part, median(margins))}." if is_difference else f"{text}."

    def _best_case(self, part: Part) -> str:
        (best,), says, total = part.deciding, part.assertion.says, len(part.cases)
        if not self._shows(part):
            margin = self._margin(part, best)
            return f"None of {total:,} conditions shows clearly that {says}: the best margin is {margin}."
        holding = max(sum(case.z > self.judgement.bound for case in part.cases), 1)
        best = max((case for case in part.cases if case.z >= min(best.z, self.judgement.bound)), key=lambda x: x.margin)
        return f"In {self._share(holding, total)} conditions, {says}; most clearly {self._amount(part, best)}."

    @staticmethod
    def _share(count: int, total: int) -> str:
        if count < total:
            return f"{count:,} of {total:,}"
        return "both" if total == 2 else f"all {total:,}"

    def _amount(self, part: Part, case: Case) -> str:
        """Describe a difference by its distance from the limit, and any other case by its value."""
        if part.assertion.is_difference:
            return f"by {self._distance(part, case.margin)}{self._aside(part, case)}"
        suffix = {"%": "%", "points": " points", "": ""}[part.assertion.unit]
        return f"{_digits(case.measured.value * self._scale(part), 3)}{suffix}{self._aside(part, case)}"

    def _margin(self, part: Part, case: Case) -> str:
        return f"{'−' if case.margin < 0 else ''}{self._distance(part, case.margin)}{self._aside(part, case)}"

    def _distance(self, part: Part, margin: float) -> str:
        return _digits(abs(margin) * self._scale(part), 2) + (" points" if part.assertion.unit else "")

    def _aside(self, part: Part, case: Case) -> str:
        se = case.measured.se * self._scale(part)
        details = "; ".join(filter(None, [f"SE {_digits(se, 2)}" if se > ROUNDING else "", case.name]))
        return f" ({details})" if details else ""

    def _scale(self, part: Part) -> float:
        return 100 / self.paper_unit if part.assertion.unit else 1.0
