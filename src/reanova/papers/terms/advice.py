"""The one question by which a paper's advice is judged: does the advised test keep its Type I error rate?"""

from collections.abc import Mapping, Sequence

HIGHEST_KEPT = 7.5  # Bradley's liberal limit at a nominal 5%


def span(levels: Sequence[float]) -> str:
    """Give the range of some rates in percent."""
    return f"{min(levels):.1f}% to {max(levels):.1f}%"


def level_against_others(scope: str, levels: Mapping[str, Sequence[float]]) -> str:
    """Compare the first test with the others, given the Type I error rates of each, in percent, within a scope."""
    (advised, own), *others = levels.items()
    keeps = "keeps" if not _too_high(own) else "mostly keeps" if 2 * _too_high(own) < len(own) else "does not keep"
    *first, last = (f"{_too_high(rates):,} for {name} ({span(rates)})" for name, rates in others)
    compared = f"{', '.join(first)} and {last}" if first else last
    return (
        f"{scope}, {advised} {keeps} its Type I error rate ({span(own)}), which exceeds {HIGHEST_KEPT:g}% in "
        f"{_too_high(own):,} of {len(own):,} conditions. That count is {compared}."
    )


def _too_high(levels: Sequence[float]) -> int:
    return sum(level > HIGHEST_KEPT for level in levels)
