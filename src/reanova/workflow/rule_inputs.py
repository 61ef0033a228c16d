"""The inputs and the commands of the rules.

Snakemake notices a change only by times and by its own records, and follows no imports. So each job that writes a
report has a stamp among its inputs: an empty file in .snakemake/, named by a digest of all that decides the job.
Another digest is another input, and where the records are gone the stamp is new.
"""

import pickle
import shlex
import sys
import zlib
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from snakemake.io import ancient, local

from reanova import cross_design, files, papers
from reanova.locations import ROOT, commit, digest
from reanova.workflow import jobs
from reanova.workflow.batches import Batch
from reanova.workflow.plan import FIGURE_FORMATS, TABLE_FORMATS, Plan, plan
from reanova.workflow.settings import Settings

RECORDS = Path(".snakemake", "reanova")
Wildcards = Mapping[str, str]


@dataclass(frozen=True)
class Wiring:
    """For one paper, for all the studies as "studies/{study}", or for several papers together."""

    names: Sequence[str]
    settings: Settings
    uses_conda: bool

    def of(self, *names: str) -> "Wiring":
        return Wiring(names, self.settings, self.uses_conda)

    @property
    def whole(self) -> "Wiring":
        """With the cross-design comparison, unless the config leaves out a paper."""
        return self.of(*self.names, cross_design.KEY) if len(self.names) == len(papers.KEYS) else self

    def plans(self, wildcards: Wildcards) -> list[Plan]:
        return [plan(name.format_map(dict(wildcards.items())), self.settings) for name in self.names]

    @property
    def plan(self) -> Plan:
        return self.plans({})[0]

    def command(self, job: Callable[[jobs.Job], None]) -> Callable[..., str]:
        """Snakemake keeps no record of a parameter that takes `output`, so another interpreter reruns nothing."""

        def written(wildcards: Wildcards, output: object) -> str:
            settings = self.settings
            given = {
                "seed": settings.seed,
                "replications": settings.replications,
                "supplement": settings.delacre_supplement,
                "software": settings.software,
            }
            options = [f"--{name}={value}" for name, value in given.items() if value is not None]
            options += [f"--override={key}" for key in settings.overrides]
            return self._command(job.__name__, *(f"--plan={each.name}" for each in self.plans(wildcards)), *options)

        return written

    def simulation(self, wildcards: Wildcards, output: object) -> str:
        """The command of a simulation, whose batch is handed over in a file."""
        stem = wildcards["batch"].rpartition(".")[0]
        order = RECORDS / f"{stem}.order"
        if not order.exists():
            batch = self.plans(wildcards)[0].batches[stem.partition(".")[0]]
            files.write(order, zlib.compress(pickle.dumps(batch), level=1))
        return self._command(jobs.simulate.__name__, f"--order={order}")

    def _command(self, *arguments: str) -> str:
        python = "python" if self.uses_conda else sys.executable
        return shlex.join([python, "-P", str(ROOT / "workflow" / "scripts" / "run_module.py"), *arguments])

    def stamp(self, wildcards: Wildcards, *more: object) -> str:
        # In a folder of its own, since Snakemake lists a folder once and would miss a later stamp.
        path = RECORDS / digest([each.identity for each in self.plans(wildcards)], *more) / "stamp"
        if not path.exists():
            files.write(path, "")
        stamp: str = local(str(path))  # which takes no prefix from a workflow that uses ours as a module
        return stamp

    def _counts(self, name: str, batches: Iterable[Batch]) -> list[str]:
        """Their names say all that decides them, so their times play no part."""
        return [ancient(f"results/{name}/counts/{file}") for batch in batches for file in batch.files]

    def all_counts(self, wildcards: Wildcards) -> list[str]:
        return [file for x in self.plans(wildcards) for file in self._counts(x.name, x.batches.values())]

    def rate_inputs(self, wildcards: Wildcards) -> list[str]:
        return [*self.all_counts(wildcards), self.stamp(wildcards)]

    def table_inputs(self, wildcards: Wildcards) -> list[str]:
        batches = self.plan.batches_for(self.plan.paper.table(wildcards["item"]).outcomes)
        return [*self._counts(self.plan.name, batches), self.stamp(wildcards)]

    def audit_inputs(self, wildcards: Wildcards) -> list[str]:
        (own,) = self.plans(wildcards)
        supplement = [f"results/{own.name}/{jobs.SUPPLEMENT}"] * own.has_supplement
        return [*self.all_counts(wildcards), *supplement, self.stamp(wildcards, own.has_supplement)]

    def findings(self, wildcards: Wildcards) -> list[str]:
        plans = self.plans(wildcards)
        stamp = self.stamp(wildcards, [each.has_supplement for each in plans])
        return [*(f"results/{each.name}/{jobs.FINDINGS}" for each in plans), stamp]

    def page_inputs(self, wildcards: Wildcards) -> list[str]:
        """A page names the commit, and a study's page draws from the counts."""
        plans = self.plans(wildcards)
        linked = [f"reports/{each.name}/{file}" for each in plans for file in each.linked_files]
        counts = [] if plans[0].is_paper else self.all_counts(wildcards)
        return [*self.findings(wildcards), *linked, *counts, self.stamp(wildcards, commit())]

    def everything(self, wildcards: Wildcards) -> list[str]:
        """The pages, and all behind them, so that a deleted file is built again."""
        pages = [f"reports/{each.name}/index.html" for each in self.plans(wildcards)]
        return [*pages, *self.page_inputs(wildcards), *self.all_counts(wildcards)]

    @property
    def joint_table_files(self) -> dict[str, list[str]]:
        """By format."""
        return self._files([table.name for table in self.plan.joint_tables], TABLE_FORMATS)

    @property
    def chart_files(self) -> dict[str, list[str]]:
        """By format."""
        return self._files([chart.name for chart in self.plan.charts], FIGURE_FORMATS)

    def _files(self, items: Sequence[str], formats: Sequence[str]) -> dict[str, list[str]]:
        return {suffix: [f"reports/{self.plan.name}/{item}.{suffix}" for item in items] for suffix in formats}
