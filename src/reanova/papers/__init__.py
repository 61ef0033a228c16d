"""Each paper is a package here with a `PAPER`. A new one is found by its folder, and needs a rule file too."""

import importlib
import pkgutil
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from reanova.papers.terms.paper import Paper

KEYS = [module.name for module in pkgutil.iter_modules(__path__) if module.ispkg and module.name != "terms"]


def load(key: str) -> "Paper":
    """Import the package of the paper with this key, and return its `PAPER`."""
    paper: Paper = importlib.import_module(f"{__name__}.{key}").PAPER
    return paper
