"""The plans of a user's study and of the cross-design comparison, which pass through the same jobs as a paper."""

from collections.abc import Mapping, Sequence
from functools import cached_property
from pathlib import Path

from reanova import files
from reanova.audit.published import Printed
from reanova.audit.records import Findings
from reanova.locations import digest, source_digest
from reanova.papers.terms.paper import FEWEST_DEFAULT_REPLICATIONS, Paper
from reanova.pipeline import store
from reanova.pipeline.plan import AGREEMENT, FIGURE_FORMATS, TABLE_FORMATS, Batch, Plan
from reanova.procedures.user_function import OwnTest
from reanova.simulation.blocks import Run
from reanova.simulation.scenarios import Outcome
from reanova.toolkit.cross_design import comparison
from reanova.toolkit.studies.as_paper import as_paper, printed_lines
from reanova.toolkit.studies.imported_files import follow_imports, versions_of
from reanova.toolkit.studies.rate_tables import on_undefined
from reanova.toolkit.studies.study import Study, read_study, study_file
from reanova.toolkit.studies.user_functions import own_test


class StudyPlan(Plan):
    """A run of a user's study."""

    @cached_property
    def file(self) -> Path:
        return study_file(self.name.removeprefix("studies/"))

    @cached_property
    def study(self) -> Study:
        return read_study(self.file)

    @cached_property
    def paper(self) -> Paper:
        return as_paper(self.file.stem, self.study)

    @property
    def code(self) -> object:
        return source_digest("."), self.study, self._libraries  # a study holds the digest of each function

    @cached_property
    def run(self) -> Run:
        """The command line wins over the study's own settings, and those over the config file."""
        settings, study = self.settings, self.study
        seed = settings.seed if study.seed is None or "seed" in settings.overrides else study.seed
        typed = settings.replications if "replications" in settings.overrides else None
        replications = typed or study.replications or settings.replications or FEWEST_DEFAULT_REPLICATIONS
        return Run(seed, replications, center=study.center, draws=study.draws)

    @property
    def sources(self) -> list[Path]:
        table = [self.file.parent / self.study.published.file] if self.study.published else []
        return [self.file, *table, *(each.file for each in self.study.own.values())]

    @property
    def remarks(self) -> list[str]:
        is_simulated = all(path.exists() for batch in self.batches.values() for path in self.counts_files(batch))
        return [*self.study.remarks, *(on_undefined(self.paper, self.study, self.rates()) if is_simulated else [])]

    @property
    def linked_files(self) -> list[str]:
        return [
            *(f"rates.{suffix}" for suffix in TABLE_FORMATS),
            *(f"{figure.name}.{suffix}" for figure in self.paper.figures for suffix in FIGURE_FORMATS),
            *([*AGREEMENT, "cells.csv"] if self.study.published else []),
            *(["designs.svg"] if self.study.designs else []),
        ]

    @property
    def null_cells(self) -> set[tuple[int, int]]:
        cells = (cell for table in self.paper.tables for cell in table.cells())
        return {(row, column) for row, column, cell in cells if all(map(self.study.is_null, cell.outcomes))}

    def published(self, table: str) -> Sequence[Printed]:
        return printed_lines(self.study.published, self.study.labels) if self.study.published else []

    def user_functions(self, batch: Batch) -> Mapping[str, OwnTest]:
        own = self.study.own_in(batch.outcomes)
        return {key: OwnTest(own_test(x.file, x.function), self.study.compare) for key, x in own.items()}

    def user_code(self, outcomes: Sequence[Outcome], afresh: bool = False) -> Mapping[str, str]:
        compare = self.study.compare if any(x.has_null_sample for x in outcomes) else None
        own = self.study.own_in(outcomes)
        imports = {key: follow_imports(x.file) if afresh else x for key, x in own.items()}
        return {key: digest(x.digest, compare, self._libraries) for key, x in imports.items()}

    @cached_property
    def _libraries(self) -> Mapping[str, str]:
        """The versions behind its functions. Under conda the jobs have others, for which `software` stands."""
        modules = {name for each in self.study.own.values() for name in each.libraries}
        return versions_of(modules) if modules and self.settings.software == digest(store.versions()) else {}

    def write_page(self, page: Path, found: Findings) -> None:
        from reanova.toolkit.studies import page as study_page

        files.write(page, study_page.page(self.paper, self.study, found, self.rates()))
        study_page.remove_other_files(page.parent, self.linked_files)


class CrossDesignPlan(Plan):
    """A run of every test on every paper's design."""

    @cached_property
    def paper(self) -> Paper:
        return comparison.as_paper()

    @cached_property
    def run(self) -> Run:
        return Run(self.settings.seed, self.settings.replications or comparison.REPLICATIONS)

    @property
    def linked_files(self) -> list[str]:
        return ["rates.csv", "designs.svg", "fresh.csv"]

    def write_page(self, page: Path, found: Findings) -> None:
        from reanova.toolkit.cross_design.page import write_page

        write_page(page, found, self.rates())
