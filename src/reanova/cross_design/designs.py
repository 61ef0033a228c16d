"""The scenarios of each paper."""

from reanova import papers
from reanova.simulation.scenarios import Scenario


def scenarios_of(key: str) -> list[Scenario]:
    """Those behind the paper's results, as it describes them, each once."""
    paper = papers.load(key)
    cells = (cell for table in paper.tables for _, _, cell in table.cells() if cell.quantity)
    outcomes = [*paper.unprinted, *(outcome for cell in cells if cell.quantity for outcome in cell.quantity.outcomes)]
    outcomes += [outcome for figure in paper.figures for outcome in figure.outcomes]
    return list(dict.fromkeys(outcome.scenario for outcome in outcomes if isinstance(outcome.threshold, str)))
