"""The verdict on each published cell."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, replace

from reanova.audit.comparison import CellComparison, bonferroni_bound, compare
from reanova.audit.published import Printed
from reanova.audit.records import DEVIATING, CellRecord
from reanova.audit.register import Entry
from reanova.papers.terms.quantities import Quantity
from reanova.papers.terms.tables import Cell
from reanova.simulation.rates import Rates, RunSize
from reanova.simulation.scenarios import Outcome


@dataclass(frozen=True)
class Judged:
    """A printed cell, compared with our value as described and under any readings."""

    cell: Cell
    printed: Printed
    entries: Sequence[Entry]
    described: CellComparison
    readings: tuple[str, ...] = ()
    read: CellComparison = CellComparison()  # noqa: RUF009 (a tuple)
    needs_smaller_run: bool = False

    @property
    def quantity_as_read(self) -> Quantity | None:
        """The cell's quantity under its reading, if the register has that reading."""
        reading = self.cell.reading
        return reading.quantity if reading and reading.id in self.readings else self.cell.quantity

    @property
    def best(self) -> CellComparison:
        """The comparison under the cell's readings, or as described if it has none."""
        return self.read if self.readings else self.described

    @property
    def is_misprint(self) -> bool:
        return any(entry.kind == "misprint" for entry in self.entries)

    @property
    def differs_from_print(self) -> bool:
        """Whether the paper's result is not ours, for a reason other than a misprint or a smaller run."""
        is_noise = self.needs_smaller_run and self.quantity_as_read == self.cell.quantity
        return self.verdict in DEVIATING and not (self.is_misprint or is_noise)

    @property
    def unsure_reading(self) -> Entry | None:
        """The reading that explains the cell, if we are unsure of it."""
        unsure = (entry for entry in self.entries if entry.is_unsure and entry.id in self.readings)
        return next(unsure, None) if self.verdict == "explained" else None

    @property
    def caveat(self) -> str:
        """What a reader could not tell from the cell's verdict and its z scores."""
        if self.verdict == "deviates" and self.read.agrees:
            return (
                "within the bound by the method that we infer, but counted as deviating: it is one of a group of "
                "values which that method does not fit, so it may come close by chance"
            )
        if entry := self.unsure_reading:
            origin = f", picked from {entry.variants_tried:,} variants" if entry.variants_tried else ""
            return f"explained only by a method of which we are unsure{origin}"
        return ""

    @property
    def verdict(self) -> str:
        if self.cell.not_comparable:
            return "not_comparable"
        if self.printed.number is None:
            return "lost"
        if self.described.agrees:
            return "agrees"
        # In a block that no reading fits, a cell that happens to come close is not thereby explained.
        is_unexplained = any(entry.kind == "unexplained" for entry in self.entries)
        return "explained" if self.read.agrees and not is_unexplained else "deviates"


class Auditor:
    """Judges the cells of one source, whose number alone sets the bound."""

    def __init__(
        self,
        name: str,
        rates: Rates,
        run: RunSize,
        unit: float,
        cell_count: int,
        register: Sequence[Entry] = (),
    ) -> None:
        self.name, self.rates, self.run, self.register = name, rates, run, register
        self.unit = unit
        self.bound = bonferroni_bound(cell_count)

    def unit_of(self, quantity: Quantity) -> float:
        """Return the factor that turns our value of a quantity into the paper's unit."""
        return self.unit if quantity.is_rate else 1.0

    def compare(self, printed: Printed, quantity: Quantity | None, run: RunSize | None = None) -> CellComparison:
        if quantity is None:
            return CellComparison()
        estimate = quantity.estimate(self.rates, run or self.run)
        return compare(printed, estimate, self.unit_of(quantity), self.bound, is_exact=not quantity.outcomes)

    def judge(self, pairs: Iterable[tuple[Cell, Printed]]) -> list[Judged]:
        return [self._judge(cell, printed) for cell, printed in pairs]

    def _judge(self, cell: Cell, printed: Printed) -> Judged:
        entries = [entry for entry in self.register if entry.covers(printed.fields)]
        described = self.compare(printed, cell.quantity)
        if cell.not_comparable:
            return Judged(cell, printed, entries, CellComparison(described.value, described.se))
        # A reading counts only where the register has it.
        if cell.reading and any(entry.id == cell.reading.id and entry.kind == "reading" for entry in entries):
            read = self.compare(printed, cell.reading.quantity)
            return Judged(cell, printed, entries, described, (cell.reading.id,), read)
        return Judged(cell, printed, entries, described)

    def with_smaller_run(self, judged: Judged, entry: Entry, replications: float) -> Judged:
        """Judge the cell under one more reading: that the paper ran fewer data sets than it states."""
        read = self.compare(judged.printed, judged.quantity_as_read, self.run._replace(replications=replications))
        smaller = replace(judged, readings=(*judged.readings, entry.id), read=read)
        return replace(smaller, needs_smaller_run=(judged.verdict, smaller.verdict) == ("deviates", "explained"))

    def record(self, judged: Judged) -> CellRecord:
        """Turn a judged cell into its line of cells.csv."""
        cell, printed, described, read = judged.cell, judged.printed, judged.described, judged.read
        outcomes = set(cell.quantity.outcomes) if cell.quantity else set()
        row, column = printed.position
        on_undefined = self._remark_on_undefined(outcomes)
        notes = cell.not_comparable, judged.caveat, on_undefined, printed.fields.get("note")
        return CellRecord(
            paper=self.name,
            item=printed.fields["item"],
            row=row,
            column=column,
            procedure=printed.fields["procedure"],
            published=printed.text,
            reproduced=described.value,
            se=described.se,
            se_published=described.se_published,
            z=described.z,
            verdict=judged.verdict,
            reading=";".join(judged.readings),
            reading_value=read.value,
            reading_se=read.se,
            reading_z=read.z,
            deviation=";".join(entry.id for entry in judged.entries),
            difference=described.difference,
            reading_difference=read.difference,
            needs_smaller_run="yes" if judged.needs_smaller_run else "",
            undefined=sum(map(self.rates.undefined, outcomes)),
            design=cell.quantity.describe() if cell.quantity else "",
            note="; ".join(filter(None, notes)),
            is_unsure=bool(judged.unsure_reading),
            is_often_undefined=bool(on_undefined),
        )

    def _remark_on_undefined(self, outcomes: Collection[Outcome]) -> str:
        """Say how often the statistic behind a cell was undefined, if that can matter to its rate."""
        shares = [self.rates.undefined_share(each) for each in outcomes if self.rates.is_often_undefined(each)]
        if not shares:
            return ""
        share = f"{'up to ' if len(outcomes) > 1 else ''}{100 * max(shares):.3g}%"
        return f"the statistic was undefined in {share} of our data sets, which count as not rejecting"
