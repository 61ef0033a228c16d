"""The commit on a page says whether the source was edited."""

import re
import shutil
import subprocess

import pytest

from reanova import __version__, locations

pytestmark = pytest.mark.skipif(not shutil.which("git"), reason="needs Git")


@pytest.fixture
def commit_after(tmp_path, monkeypatch):
    """Make a small checkout, and return a function that writes or deletes a file in it and names the commit."""
    monkeypatch.setattr(locations, "ROOT", tmp_path)

    def commit_after(name, text):
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        if text is None:
            (tmp_path / name).unlink()
        else:
            (tmp_path / name).write_text(text)
        return locations.commit.__wrapped__()

    for name in ("src/a.py", "config/a.csv", "Snakefile", "reports/README.md", "docs/a.md"):
        commit_after(name, "old")
    git = ["git", "-C", tmp_path, "-c", "user.name=A", "-c", "user.email=a@example.org", "-c", "commit.gpgsign=false"]
    for arguments in (["init"], ["add", "."], ["commit", "-m", "Start"]):
        subprocess.run([*git, *arguments], check=True, capture_output=True)
    return commit_after


@pytest.mark.parametrize("name", ["src/a.py", "src/new/ä b.py", "config/a.csv", "workflow/new.smk", "Snakefile"])
def test_each_edit_of_the_source_shows(commit_after, name):
    clean = commit_after("src/a.py", "old")
    first, second = commit_after(name, "new"), commit_after(name, "newer")
    assert re.fullmatch(rf"{clean}, with uncommitted changes to the source \(digest \w{{12}}\)", first)
    assert second != first


def test_a_deleted_source_shows_until_it_is_back(commit_after):
    assert "uncommitted" in commit_after("src/a.py", None)
    assert re.fullmatch(r"\w{12}", commit_after("src/a.py", "old"))


def test_other_files_are_no_source(commit_after):
    for name in ("reports/README.md", "docs/a.md", "mine.py", "src/a.py~", "src/.#a.py", "src/.checkpoints/a.py"):
        assert re.fullmatch(r"\w{12}", commit_after(name, "new"))


def test_an_installed_package_gives_its_version_and_digest(tmp_path, monkeypatch):
    monkeypatch.setattr(locations, "ROOT", tmp_path)
    expected = f"unknown (reanova {__version__}, source digest {locations.source_digest('.')})"
    assert locations.commit.__wrapped__() == expected
