"""Every key that a simulation understands, and what it stands for."""

from collections.abc import Iterable

from reanova.procedures.catalogue import ALTERNATIVES, PROCEDURES, TESTS, Hypothesis, Procedure, Sequential, tests_in
from reanova.procedures.variants import VARIANTS

AFTER = "_after_"
OF_VARIANCES = {key: test for key, test in TESTS.items() if test.hypothesis == "variances"}
OF_MEANS = {key: test for key, test in TESTS.items() if test.hypothesis == "means"}
ALTERNATIVE_TESTS = {**OF_MEANS, **{name: TESTS[key] for name, key in ALTERNATIVES.items()}}

# A_after_B is ANOVA F, or the test of means A where the test of variances B rejects.
OFFERED: dict[str, Procedure] = {
    **PROCEDURES,
    **{
        f"{name}{AFTER}{pretest_name}": Sequential(pretest, TESTS["anova_f"], alternative)
        for name, alternative in ALTERNATIVE_TESTS.items()
        for pretest_name, pretest in OF_VARIANCES.items()
    },
}
SIMULATED: dict[str, Procedure] = {**OFFERED, **VARIANTS}


def hypothesis_of(key: str) -> Hypothesis | None:
    """Return what the procedure tests in the end, or None for a user's own function."""
    return tests_in(SIMULATED[key])[-1].hypothesis if key in SIMULATED else None


def shared_hypothesis(keys: Iterable[str]) -> Hypothesis | None:
    """Return what the built-in procedures among these test, if they all test the same."""
    hypotheses = set(map(hypothesis_of, keys)) - {None}
    return hypotheses.pop() if len(hypotheses) == 1 else None
