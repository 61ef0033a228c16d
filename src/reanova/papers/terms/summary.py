"""A paper's finding in plain sentences, and the results of a run from which their numbers come."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from reanova.papers.terms.measured import Values


class Evidence(NamedTuple):
    """What a finished audit knows. It serves only to put results into words, never to produce one."""

    printed: Values
    ours: Values  # by the method as the paper describes it
    inferred: Values  # by the method that the printed values suggest
    cells: Sequence[Any]  # the audit's record of each, whose type a paper may not import
    implied_replications: Mapping[str, int]  # by the id of the register's entry
    workbooks: Any = None  # the tally of results that the authors published apart, if they were given

    def cells_under(self, *entry_ids: str) -> list[Any]:
        """Select the cells that any of these entries of the register covers. An absent entry covers none."""
        return [cell for cell in self.cells if any(entry in entry_ids for entry in cell.entry_ids)]


class Exhibit(NamedTuple):
    """A small table of our own, which the paper does not have."""

    title: str
    caption: str
    heads: Sequence[str]
    rows: Sequence[Sequence[str]]


class PaperSummary(NamedTuple):
    """What the README and the first page say of a paper."""

    about: str = ""  # what it studies
    numbers: str = ""  # what differs from print
    advice: str = ""  # whether the advised test keeps its Type I error rate, and how the others compare
    abstract: str = ""  # a finding that is weighty enough to open the whole report
    tables: Sequence[Exhibit] = ()
    subject: str = ""  # a few words, for the table of the papers
    key_finding: str = ""  # the one thing to know, for the same table
    proposed: str = ""  # the column head of the test that the paper proposes, whose values get a verdict of their own
