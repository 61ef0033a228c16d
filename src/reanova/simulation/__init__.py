"""From scenarios to counts of rejections: distributions, random streams, blocks and the engine."""
