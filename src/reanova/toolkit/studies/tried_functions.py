"""Load the functions that `reanova explain --try` puts in the place of a table's tests."""

from collections.abc import Mapping, Sequence
from pathlib import Path

from reanova.audit.search.ideas import Idea
from reanova.procedures.keys import shared_hypothesis
from reanova.procedures.user_function import OwnTest
from reanova.toolkit.studies.user_functions import own_test


def tried_functions(
    places: Mapping[str, Sequence[str]], idea: Idea, of_study: Mapping[str, OwnTest]
) -> dict[str, OwnTest]:
    """Load each function by its file and name. Unless the study says otherwise, it tests what it replaces."""
    tests = {}
    for key, (file, name, *_) in places.items():
        replaced = [
            outcome.procedure
            for value in idea.changed
            if any(outcome.procedure == key for outcome in idea.quantity(value).outcomes)
            for outcome in value.stated.outcomes
        ]
        stated = next((of_study[each].hypothesis for each in (key, *replaced) if each in of_study), None)
        tests[key] = OwnTest(own_test(Path(file), name), stated or shared_hypothesis(replaced))
    return tests
