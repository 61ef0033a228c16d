"""Tests of means and of variances in a one-way layout, and their simulation.

    reanova.welch(a, b, c)               every test is a function, named by its key (docs/procedures.md)
    reanova.simulate(sizes=[5, 10, 15])  rejection rates in any design
    reanova.advise([8, 15, 40])          which test keeps its level for these group sizes

Names are imported when first used, so that the command line starts at once.
"""

from importlib import import_module
from typing import TYPE_CHECKING

__version__ = "0.3.0"

_MODULES = {"advise": "toolkit.advice.advising", "simulate": "toolkit.library.simulating"}

if TYPE_CHECKING:
    from reanova.toolkit.advice.advising import advise as advise
    from reanova.toolkit.library.functions import *  # noqa: F403
    from reanova.toolkit.library.observed import Result as Result
    from reanova.toolkit.library.simulating import simulate as simulate
else:

    def __getattr__(name: str) -> object:
        if name == "__all__":
            return ["Result", *_MODULES, *import_module("reanova.procedures.catalogue").PROCEDURES]
        # Submodules are asked for here before they are imported, and must not load the procedures.
        is_module = name.startswith("_") or import_module("importlib.util").find_spec(f"reanova.{name}")
        if is_module or name not in __getattr__("__all__"):
            raise AttributeError(f"module 'reanova' has no attribute '{name}'")
        globals()[name] = getattr(import_module(f"reanova.{_MODULES.get(name, 'toolkit.library.functions')}"), name)
        return globals()[name]

    def __dir__() -> list[str]:
        return sorted({*globals(), *__getattr__("__all__")})
