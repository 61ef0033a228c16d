"""A user's test may import other files, and an edit to them reruns it."""

import subprocess
import sys

import pytest

from reanova.locations import digest
from reanova.pipeline import store
from reanova.pipeline.settings import Settings
from reanova.pipeline.toolkit_plans import StudyPlan
from reanova.toolkit.studies.imported_files import follow_imports
from reanova.toolkit.studies.user_functions import own_procedure

FILES = {
    "study/helper.py": "from deeper import part",
    "study/deeper.py": "part = 1",
    "study/tools/__init__.py": "from .inner import x",
    "study/tools/inner.py": "x = 1",
    "study/plain_folder/module.py": "x = 1",
    "elsewhere/mypkg/__init__.py": "import other",
    "elsewhere/other.py": "x = 1",
    "lib/site-packages/installed/__init__.py": "x = 1",
    "study/unrelated.py": "x = 1",
}
OWN = """
import helper, installed, scipy.stats
from tools import x
from plain_folder.module import x

def mine(*groups):
    import mypkg
    return helper.part / 2
"""


@pytest.fixture
def folder(tmp_path, monkeypatch):
    for name, text in {**FILES, "study/own.py": OWN}.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(text)
    for name in ("elsewhere", "lib/site-packages"):
        monkeypatch.syspath_prepend(tmp_path / name)
    return tmp_path / "study"


@pytest.mark.parametrize("name", FILES)
def test_an_edit_to_what_it_imports_changes_its_digest(folder, name):
    before = own_procedure("own.py:mine", folder)
    (folder.parent / name).write_text(FILES[name] + "\ny = 2")
    assert (own_procedure("own.py:mine", folder).digest == before.digest) == ("unrelated" in name)
    assert (follow_imports(before.file).digest == before.digest, before.remark) == ("unrelated" in name, "")


def test_it_can_import_a_file_beside_it_and_leaves_no_cache(folder):
    (folder / "own.py").write_text("from helper import part\ndef mine(*groups): return part / 2")
    code = "import sys, pathlib; from reanova.toolkit.studies.user_functions import own_test; "
    code += "print(own_test(pathlib.Path(sys.argv[1]), 'mine')())"
    assert subprocess.check_output([sys.executable, "-c", code, folder / "own.py"], text=True) == "0.5\n"
    assert not (folder / "__pycache__").exists()


@pytest.mark.parametrize(
    "line",
    ["import sys; sys.path.append('..')", "from importlib import import_module", "exec('')", "import not_there"],
)
def test_an_import_that_cannot_be_followed_gets_a_remark(folder, line):
    (folder / "own.py").write_text(f"{line}\ndef mine(*groups): return 1")
    assert "run with --forceall" in own_procedure("own.py:mine", folder).remark


def test_numbas_cache_does_not_hide_an_edit_of_an_imported_module(folder):
    (folder / "own.py").write_text("import numba, deeper\n@numba.njit(cache=True)\ndef mine(): return deeper.part")
    code = "import sys, pathlib; from reanova.toolkit.studies.user_functions import own_test; "
    code += "print(own_test(pathlib.Path(sys.argv[1]), 'mine')())"
    for part in ("0.25", "0.125"):
        (folder / "deeper.py").write_text(f"part = {part}")
        assert subprocess.check_output([sys.executable, "-c", code, folder / "own.py"], text=True) == f"{part}\n"


@pytest.mark.parametrize("module", ["pandas", "installed"])
def test_an_upgrade_of_a_library_or_of_what_it_requires_simulates_again(folder, monkeypatch, module):
    def install(name, version, requires=""):
        record = folder.parent / f"lib/site-packages/{name}-0.dist-info"
        record.mkdir(exist_ok=True)
        (record / "METADATA").write_text(f"Name: {name}\nVersion: {version}\n{requires}")
        (record / "top_level.txt").write_text(name)

    def counts():
        batches = StudyPlan("studies/s", Settings(seed=1, software=digest(store.versions()))).batches
        return [batch.files for batch in batches.values()]

    studies = folder / "config/studies"
    studies.mkdir(parents=True)
    (studies / "own.py").write_text(f"import {module}\ndef mine(*groups): return 1")
    (studies / "s.yaml").write_text("sizes: 5:5\nprocedures: [own.py:mine, welch]")
    monkeypatch.chdir(folder)
    install("installed", "1", "Requires-Dist: pandas>=2")
    install("pandas", "2.0")
    before = counts()
    install("pandas", "2.1")
    assert [old == new for old, new in zip(before, counts(), strict=True)] == [False, True]
