"""From scenarios to counts of rejections: distributions, random streams, blocks and the engine."""

import reanova.locations  # noqa: F401  # notes the state of these files before any of them is read
