"""One folder per paper, each with a `PAPER`. A new folder is found without being listed anywhere."""

import importlib
import pkgutil
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from reanova.replication.paper import Paper

KEYS = [module.name for module in pkgutil.iter_modules(__path__) if module.ispkg]


def load(key: str) -> "Paper":
    paper: Paper = importlib.import_module(f"{__name__}.{key}").PAPER
    return paper
