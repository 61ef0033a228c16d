"""Whether two runs are identical, differ within Monte Carlo error, or differ beyond it."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path
from statistics import fmean
from typing import NamedTuple

from reanova.audit.comparison import bonferroni_bound
from reanova.audit.records import CONTRADICTED, cell_name
from reanova.errors import InputError
from reanova.files import read_csv
from reanova.papers import KEYS

Line = dict[str, str]
PLACE = ("paper", "item", "row", "column")
# Each value that is compared, with its standard error.
VALUES = {"reproduced": "se", "reading_value": "reading_se"}
# All that a file of cells needs.
COMPARED_COLUMNS = (*PLACE, "procedure", "published", "reproduced", "se", "verdict", "reading_value", "reading_se")
SOURCES = {"on_published": "the printed values", "on_reproduced": "our values", "on_readings": "the readings"}
# One pair of runs in a thousand passes the bound by chance. Shared draws let a root mean square z stray far from 1.
FAMILY_LEVEL, LARGEST_RMS_Z, FEWEST_FOR_RMS = 0.001, 2.5, 50
# What a move changed. Only the first has a Monte Carlo error to pass.
RATES, CELLS, PUBLISHED = "our values", "the cells of a table", "published values"
VERDICTS, CONCLUSIONS = "verdicts on values", "checks of conclusions"


class Results(NamedTuple):
    """The lines of a run's cells.csv and claims.csv."""

    cells: Sequence[Line]
    claims: Sequence[Line] = ()


class Move(NamedTuple):
    """One change between two runs, and whether another seed could have made it."""

    text: str
    is_chance: bool
    subject: str = RATES


class Difference(NamedTuple):
    """All that differs between two runs."""

    shared: int  # cells
    unshared: list[str]  # papers and tables that only one run has
    changed: Counter[str]  # the number of cells in which each of the VALUES did
    zs: list[float]  # of the values that changed
    bound: float
    moves: list[Move]  # values beyond the bound, and verdicts that changed

    @property
    def is_identical(self) -> bool:
        return not (self.zs or self.moves)

    @property
    def is_chance(self) -> bool:
        return not self.beyond_chance

    @property
    def beyond_chance(self) -> list[str]:
        """The subjects of the moves that another seed could not have made."""
        return list(dict.fromkeys(move.subject for move in self.moves if not move.is_chance))


def read_results(path: Path) -> Results:
    """Read the results in a run's folder or a file of cells. The conclusions are those beside a cells.csv."""
    files = files_of_cells(path)
    if not files:
        raise InputError(f"{path} is neither the folder of a finished audit or table nor a file of its cells.")
    claims = files[0].with_name("claims.csv")
    has_claims = files[0].name == "cells.csv" and claims.exists()
    cells = [cell for file in files for cell in _read_cells(file)]
    return Results(cells, read_csv(claims, ("paper", "claim", *SOURCES)) if has_claims else ())


def files_of_cells(path: Path) -> list[Path]:
    """Find a run's cells.csv and the tables of the papers that it lacks, or failing those the cells of its studies."""
    if not path.is_dir():
        return [path] if path.is_file() else []
    reports = path / "reports" if (path / "reports").is_dir() else path
    joint = [file for file in (reports / "cells.csv", path / "cells.csv") if file.is_file()][:1]
    audited = {line["paper"] for file in joint for line in read_csv(file, COMPARED_COLUMNS)}
    folders = [reports] if reports.name in KEYS and not joint and reports == path else []
    folders += [reports / key for key in KEYS if key not in audited]
    tables = [file for folder in folders for file in sorted(folder.glob("[!.]*.csv")) if _is_table(file)]
    return [*joint, *tables] or sorted(reports.glob("studies/*/cells.csv"))


def _is_table(file: Path) -> bool:
    """Tell a table with verdicts from one that states a design, from the rates and from the authors' workbooks."""
    with file.open("rb") as content:
        return file.stem != "supplement" and ",".join(PLACE).encode() in content.readline()


def _read_cells(file: Path) -> list[Line]:
    cells = read_csv(file, COMPARED_COLUMNS)
    for number, cell in enumerate(cells, 2):
        try:
            [float(cell[column] or 0) for pair in VALUES.items() for column in pair]
        except ValueError as error:
            raise InputError(f"{file}, line {number}: {error}.") from None
    return cells


def difference(first: Results, second: Results) -> Difference:
    """Compare two runs on the tables that both have."""
    old, new = ({tuple(cell[column] for column in PLACE): cell for cell in run.cells} for run in (first, second))
    tables = {place[:2] for place in old} & {place[:2] for place in new}
    if not tables:
        raise InputError("The two runs have no table in common.")
    pairs = [(cell, new[place]) for place, cell in old.items() if place in new]
    bound = bonferroni_bound(len(pairs), FAMILY_LEVEL)
    changes = [(a, b, column, z) for a, b in pairs for column in VALUES if (z := _z(a, b, column))]
    # Chance moves a verdict only by moving values.
    resampled = {a["paper"] for a, *_ in changes}

    beyond = sorted((change for change in changes if abs(change[-1]) > bound), key=lambda change: -abs(change[-1]))
    moves = [Move(f"{cell_name(a)}: {_describe_change(a, b, column, z)}", False) for a, b, column, z in beyond]
    zs = [z for *_, z in changes]
    if not beyond and len(zs) >= FEWEST_FOR_RMS and (rms := math.sqrt(fmean(z * z for z in zs))) > LARGEST_RMS_Z:
        moves.append(Move(f"{len(zs):,} values moved together: their root mean square z is {rms:.1f}", False))
    lone = [old.get(place) or new[place] for place in sorted(old.keys() ^ new.keys())]
    missed = (cell for cell in lone if (cell["paper"], cell["item"]) in tables)
    moves += [Move(f"{cell_name(cell)}: only one run has it", False, CELLS) for cell in missed]
    moves += _moved_conclusions(first.claims, second.claims, resampled)
    moves += _moved_verdicts(pairs, resampled)
    papers = {paper for paper, _ in tables}
    others = (cell for cell in lone if (cell["paper"], cell["item"]) not in tables)
    unshared = dict.fromkeys(f"{x['paper']} {x['item']}" if x["paper"] in papers else x["paper"] for x in others)
    return Difference(len(pairs), list(unshared), Counter(column for *_, column, _ in changes), zs, bound, moves)


def _z(a: Line, b: Line, column: str) -> float:
    """Return a value's change in standard errors: 0 if it is the same, and infinite if it has no error."""
    if not (a[column] and b[column]):
        return math.inf if column == "reproduced" and a[column] != b[column] else 0.0
    old, new = float(a[column]), float(b[column])
    if math.isclose(old, new, rel_tol=1e-9, abs_tol=1e-12):
        return 0.0
    se = math.hypot(float(a[VALUES[column]] or 0), float(b[VALUES[column]] or 0))
    return (new - old) / se if se and math.isfinite(new - old) else math.inf


def _describe_change(a: Line, b: Line, column: str, z: float) -> str:
    old, new = (f"{float(cell[column]):.5g}" if cell[column] else "nothing" for cell in (a, b))
    source = "our value" if column == "reproduced" else "the value under the readings"
    return f"{source} went from {old} to {new}" + (f" (z = {z:+.1f})" if math.isfinite(z) else "")


def _moved_verdicts(pairs: Sequence[tuple[Line, Line]], resampled: set[str]) -> Iterator[Move]:
    for a, b in pairs:
        if a["published"] != b["published"] and _digits(a["published"]) != _digits(b["published"]):
            text = f"{cell_name(a)}: the published value went from '{a['published']}' to '{b['published']}'"
            yield Move(text, False, PUBLISHED)
        elif a["verdict"] != b["verdict"]:
            text = f"{cell_name(a)}: went from '{a['verdict']}' to '{b['verdict']}'"
            yield Move(text, a["paper"] in resampled, VERDICTS)


def _digits(published: str) -> str:
    """Strip a published value of the zeros that a spreadsheet adds or drops."""
    return (published.rstrip("0").rstrip(".") if "." in published else published).lstrip("0") or published[:1]


def _moved_conclusions(first: Sequence[Line], second: Sequence[Line], resampled: set[str]) -> Iterator[Move]:
    new = {(claim["paper"], claim["claim"]): claim for claim in second}
    for a in first:
        b = new.get((a["paper"], a["claim"]), a)
        for column, source in SOURCES.items():
            verdicts = {a[column], b[column]}
            if len(verdicts) > 1:
                is_reversed = "holds" in verdicts and not verdicts.isdisjoint(CONTRADICTED)
                text = f"{a['paper']} conclusion {a['claim']}, on {source}: went from '{a[column]}' to '{b[column]}'"
                yield Move(text, a["paper"] in resampled and not is_reversed, CONCLUSIONS)
