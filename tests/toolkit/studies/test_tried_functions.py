"""A function that is tried in the place of a table's test takes its hypothesis, and so its critical values."""

from types import SimpleNamespace

import pytest
from small_studies import OWN

from reanova.audit.search.ideas import Idea
from reanova.audit.search.simulator import can_simulate
from reanova.papers.terms.quantities import rate
from reanova.simulation.scenarios import Outcome, scenario
from reanova.toolkit.studies.tried_functions import tried_functions


@pytest.mark.parametrize(("replaced", "hypothesis"), [("welch", "means"), ("bartlett", "variances")])
def test_it_tests_what_it_replaces(tmp_path, replaced, hypothesis):
    (tmp_path / "own.py").write_text(OWN)
    stated = Outcome(scenario("normal", (5, 5)), replaced, "simulated")
    tried = stated._replace(procedure="own.py:plain_f")
    idea = Idea("", lambda value: rate(tried), [SimpleNamespace(stated=rate(stated))])
    (test,) = tried_functions({tried.procedure: (tmp_path / "own.py", "plain_f", "")}, idea, {}).values()
    assert test.hypothesis == hypothesis
    assert can_simulate(tried)
    assert not can_simulate(tried._replace(threshold=3.0))
