"""A user's test may import other files, and an edit to them reruns it."""

import subprocess
import sys

import pytest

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
