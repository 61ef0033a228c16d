import sys
from pathlib import Path

# A checkout runs its own source, whichever copy of the package is installed.
SOURCE = Path(str(workflow.current_basedir)).parents[1] / "src"
if (SOURCE / "reanova").is_dir():
    sys.path.insert(0, str(SOURCE))

from reanova import papers
from reanova.pipeline.console import Console
from reanova.pipeline.launch import Launch, brief_errors
from reanova.pipeline.rule_inputs import Files, numbered, one_of, our_files
from reanova.pipeline.scheduler_patch import keep_one_timer
from reanova.pipeline.targets import reported

launch = Launch(workflow, config)

# The input functions of each paper, of the cross-design comparison, and of any study.
PAPERS = {key: Files(key, launch, prefix=key) for key in papers.KEYS}
CROSS_DESIGN = Files("cross_design", launch, prefix="cross_design")
STUDY = Files("studies/{study}", launch, prefix="study")

# The papers that the config chooses, and those together with the comparison, which needs all five.
CHOSEN = [PAPERS[key] for key in launch.settings.papers]
REPORTED = [PAPERS.get(name, CROSS_DESIGN) for name in reported(launch.settings)]

RUN = launch.python_command  # "{params.run} tables.build_tables" calls that function in src/reanova/pipeline/steps/
ENVIRONMENT = "../envs/jobs.yaml"
RESOURCES = {"mem_mb": 1500, "runtime": 30}


# A workflow that uses ours as a module keeps its own console and hooks.
if launch.is_main:
    console = Console(workflow, launch.settings)

    onstart:
        keep_one_timer(workflow.scheduler)

    onsuccess:
        console.close()
