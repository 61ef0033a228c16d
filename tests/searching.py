"""The search for causes in a study, in this process and without Snakemake."""

from contextlib import closing

from reanova.audit.search.judge import Judge
from reanova.audit.search.search import Search
from reanova.audit.search.simulator import Simulator
from reanova.audit.search.values import values_of
from reanova.pipeline.settings import Settings
from reanova.pipeline.toolkit_plans import StudyPlan


def searched(name, replications=None, cores=1):
    """Search the study of this name in the working folder."""
    plan = StudyPlan(f"studies/{name}", Settings(20260101, replications))
    values = values_of(plan.pairs(plan.paper.tables))
    with closing(Simulator(plan.run, cores, {})) as simulator:
        rates = simulator.rates(plan.paper.tables[0].outcomes, plan.run, "")
        search = Search(values, Judge(plan.paper, values, rates), simulator)
        search.find_causes()
    return search
