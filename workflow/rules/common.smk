import sys
from pathlib import Path

# A checkout runs its own source, whichever copy of the package is installed.
SOURCE = Path(str(workflow.current_basedir)).parents[1] / "src"
if (SOURCE / "reanova").is_dir():
    sys.path.insert(0, str(SOURCE))

from reanova import papers
from reanova.locations import ROOT, commit
from reanova.pipeline import ledger
from reanova.pipeline.console import Console
from reanova.pipeline.launch import Launch, brief_errors
from reanova.pipeline.rule_inputs import Inputs, one_of, plan_files
from reanova.pipeline.scheduler_patch import keep_one_timer
from reanova.pipeline.targets import check_targets

launch = Launch(workflow, config)

# The input functions of each paper, of the cross-design comparison, and of any study.
PAPERS = {key: Inputs(key, launch) for key in papers.KEYS}
CROSS_DESIGN = Inputs("cross_design", launch)
STUDY = Inputs("studies/{study}", launch)

# The config may choose some papers. The comparison needs them all.
CHOSEN = [PAPERS[key] for key in launch.settings.papers]
REPORTED = [*CHOSEN, CROSS_DESIGN] if len(CHOSEN) == len(PAPERS) else CHOSEN

RUN = launch.python_command  # like `python -m`, with this workflow's own reanova
ENVIRONMENT = "../envs/jobs.yaml"
RESOURCES = {"mem_mb": 1500, "runtime": 30}


# A workflow that uses ours as a module keeps its own console and hooks.
if launch.is_main:
    console = Console(workflow, launch.settings)

    onstart:
        keep_one_timer(workflow.scheduler)

    onsuccess:
        console.close()

    onerror:
        ledger.mark_mixed_pages()
