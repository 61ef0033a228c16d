import sys
from pathlib import Path

# A checkout runs its own source, whichever copy of the package is installed.
HOME = Path(workflow.basedir)
if (HOME / "src" / "reanova").is_dir():
    sys.path.insert(0, str(HOME / "src"))

from reanova.locations import source_digest
from reanova.papers import KEYS as PAPERS
from reanova.workflow.launch import JOB, brief_errors, check_targets, commit, prepare_environment
from reanova.workflow.plan import findings_file, plan
from reanova.workflow.settings import from_config


configfile: HOME / "config" / "config.yaml"


if Path("config/config.yaml").exists():

    configfile: "config/config.yaml"


with brief_errors():
    settings = from_config(config, Path(workflow.workdir_init))
prepare_environment()
