"""What runs when numba's compiler is switched off, or when one of its undocumented parts has changed."""

import warnings
from collections.abc import Callable
from typing import Any, TypeVar

from reanova.procedures.compiler.traced_numbers import FormulaError

R = TypeVar("R")


def with_fallback(name: str, fast: Callable[..., R], slow: Callable[..., R]) -> Callable[..., R]:
    """Return a function that calls `fast`, unless numba has once failed to compile it, and otherwise `slow`.

    Both must give the same results, and `fast` must change nothing before it fails.
    """
    has_failed = False

    def call(*arguments: Any) -> R:
        nonlocal has_failed
        import numba

        if has_failed or getattr(numba.config, "DISABLE_JIT", False):
            return slow(*arguments)
        try:
            return fast(*arguments)
        except FormulaError:
            raise
        except Exception as error:  # no one can say how an undocumented part will fail
            cause = type(error).__name__
        result = slow(*arguments)  # if this fails too, the fault is not numba's
        has_failed = True
        warnings.warn(
            f"reanova's {name} does not work with numba {numba.__version__} ({cause}), so a slower way gives the same "
            "results. For full speed, install the version of numba in requirements.lock.",
            RuntimeWarning,
            stacklevel=1,
        )
        return result

    return call
