"""The papers that take part in the comparison, and their scenarios."""

from collections.abc import Iterable
from functools import cache

from reanova import papers
from reanova.errors import InputError, resolve
from reanova.papers.terms.contribution import Contribution
from reanova.simulation.scenarios import Scenario


def all_designs() -> list[str]:
    """List the keys of the papers that take part. This imports every paper."""
    return [key for key in papers.KEYS if papers.load(key).cross_design]


@cache
def contribution_of(key: str) -> Contribution:
    """Return a paper's part in the comparison, or refuse a paper that takes none."""
    contribution = papers.load(key).cross_design
    if contribution is None:
        raise InputError(
            f"The paper '{key}' offers no design for other tests, since its Paper has no `cross_design`. "
            f"Give it one, or choose among {', '.join(all_designs())}."
        )
    return contribution


def resolve_design(name: object) -> str:
    """Return the key of the paper that a study names as its `design`, or refuse a name that has no design."""
    key = resolve("paper", name, papers.KEYS)
    contribution_of(key)
    return key


def author_of(key: str) -> str:
    """Return the name of a paper's first author."""
    return contribution_of(key).author


@cache
def scenarios_of(key: str) -> list[Scenario]:
    """List the scenarios that a paper describes, each once."""
    return list(dict.fromkeys(contribution_of(key).scenarios()))


def nulls_of(hypothesis: str, keys: Iterable[str] = ()) -> list[Scenario]:
    """List the null scenarios of these papers, or of all, each once."""
    scenarios = dict.fromkeys(setting for key in keys or all_designs() for setting in scenarios_of(key))
    return [setting for setting in scenarios if setting.is_null_for(hypothesis)]


def part_of(key: str, setting: Scenario) -> str:
    """Name the simulation job of one of a paper's scenarios."""
    job_of = contribution_of(key).job_of
    return f"{key}_{job_of(setting)}" if job_of else key
