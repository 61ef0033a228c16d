"""Simulating a small study without the workflow."""

from reading import study_of

from reanova.procedures.user_function import OwnTest
from reanova.simulation.blocks import Run
from reanova.simulation.engine import count_rejections
from reanova.simulation.rates import Rates
from reanova.toolkit.studies.as_paper import as_paper
from reanova.toolkit.studies.user_functions import own_test

RUN = Run(1, 2000)
OWN = """
from scipy import stats

def plain_f(*groups, axis):
    return stats.f_oneway(*groups, axis=axis)

def of_two(a, b, axis=0):
    return stats.ttest_ind(a, b, axis=axis)
"""


def simulated(folder, keys):
    """The study, the paper that it becomes, and its rates."""
    study = study_of(folder, lists=keys)
    paper = as_paper("s", study)
    own = {key: OwnTest(own_test(x.file, x.function), study.compare) for key, x in study.own.items()}
    return study, paper, Rates((x, count_rejections(x, RUN, range(RUN.blocks), own)) for x in paper.batches.values())
