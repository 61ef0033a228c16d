"""A conclusion judged with each usual limit and criterion, so that no choice of ours convicts it."""

from itertools import product
from typing import NamedTuple

from reanova.audit.fair_test import judge
from reanova.papers.terms.claims import Claim, Criterion
from reanova.papers.terms.measured import Values


class Choice(NamedTuple):
    """A criterion and a limit. None stands for our own."""

    criterion: Criterion | None = None
    limit: float | None = None

    def words(self, paper_unit: float) -> str:
        """Name the choice, as the opening of a sentence."""
        criterion = self.criterion.words if self.criterion else ""
        if self.limit is None:
            return criterion
        percent = f" ({100 * self.limit:g}%)" if paper_unit == 1 and self.limit < 1 else ""
        return f"{criterion + ' and at' if criterion else 'At'} a limit of {self.limit:g}{percent}"


OURS = Choice()


def other_choices(claim: Claim) -> list[Choice]:
    """List every pair of a usual criterion and a usual limit, but for our own pair."""
    limits = claim.limit.others if claim.limit else ()
    return [Choice(*pair) for pair in product((None, *claim.criteria), (None, *limits))][1:]


def verdict_under(choice: Choice, claim: Claim, values: Values, close: float) -> str:
    """Judge a conclusion under a choice. Of a warning this asks only that its fault shows somewhere."""
    assertions = claim.assertions(values, choice.limit, choice.criterion)
    return judge([x.somewhere() if x.is_warning else x for x in assertions], close).verdict
