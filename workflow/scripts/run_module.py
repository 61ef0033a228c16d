"""Like `python -m MODULE`, but with the reanova that this workflow came with, which the job's environment may lack."""

import gc
import importlib.util
import runpy
import sys
from pathlib import Path

gc.disable()  # until the step begins: imports make many objects and little garbage

ROOT = Path(__file__).resolve().parents[2]
PACKAGE = ROOT / "src" / "reanova" if (ROOT / "src").is_dir() else ROOT.parent

# By its file, since the folder around an installed package holds another environment's libraries.
spec = importlib.util.spec_from_file_location("reanova", PACKAGE / "__init__.py")
assert spec
assert spec.loader
sys.modules["reanova"] = importlib.util.module_from_spec(spec)
spec.loader.exec_module(sys.modules["reanova"])
runpy.run_module(sys.argv.pop(1), run_name="__main__")
