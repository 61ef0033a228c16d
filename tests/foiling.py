"""Judging a conclusion on changed rates."""

from copy import copy

from reanova.audit.conclusions import judge_claim
from reanova.audit.values import our_values
from reanova.audit.verdicts import Auditor
from reanova.papers.terms.measured import Measured
from reanova.papers.terms.quantities import Exact


def foiled_values(paper, rates, foil):
    changed = copy(rates)
    changed.rate = lambda outcome: foil.rate(outcome, rates.rate)
    changed.variance = rates.variance
    ours = our_values(Auditor(paper.key, changed, paper.run, paper.unit, 1))

    def value(quantity):
        if isinstance(quantity, Exact):
            return Measured(foil.exact(quantity.description, ours(quantity).value))
        return ours(quantity)

    return value


def verdict_under(foil, claim, paper, rates):
    return judge_claim(claim, foiled_values(paper, rates, foil)).verdict


def asserts_a_difference(claim, values):
    return any(assertion.is_difference for assertion in claim.assertions(values))
