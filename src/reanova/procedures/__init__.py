"""The statistical tests: score the observations, summarise each group, form a statistic, compare it.

Every array holds many data sets side by side, along its last axis. A user's data are the case of one.
"""

import reanova.locations  # noqa: F401  # notes the state of these files before any of them is read
