import sys
from pathlib import Path

# A checkout runs its own source, whichever copy of the package is installed.
SOURCE = Path(str(workflow.current_basedir)).parents[1] / "src"
if (SOURCE / "reanova").is_dir():
    sys.path.insert(0, str(SOURCE))

from reanova.papers import KEYS as PAPERS
from reanova.workflow import jobs, ledger, scheduler_patch
from reanova.workflow.console import Console
from reanova.workflow.launch import brief_errors, is_main, launch
from reanova.workflow.targets import check_targets

wiring = launch(workflow, config)


module common:
    snakefile:
        "job.smk"


# A workflow that uses ours as a module keeps its own console, locks and hooks.
if is_main(workflow):
    console = Console(workflow, wiring.settings)
    scheduler_patch.free_locks_of_dead_runs()

    onstart:
        scheduler_patch.claim_locks()
        scheduler_patch.keep_one_timer(workflow.scheduler)

    onsuccess:
        console.close()

    onerror:
        ledger.mark_mixed_pages()
