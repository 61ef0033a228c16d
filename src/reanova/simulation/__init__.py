"""This package turns scenarios into counts of rejections, with distributions, random streams and the engine."""

import reanova.locations  # noqa: F401  # notes the state of these files before any of them is read
