"""`reanova explain`: put the question into a file, let the workflow answer it, and print the answer."""

import json
import subprocess
import sys
from collections.abc import Sequence
from contextlib import chdir, suppress
from pathlib import Path

from reanova import files
from reanova.audit.search.ideas import read_idea
from reanova.audit.search.values import values_of
from reanova.cli.finished_run import folder_name, items_named
from reanova.errors import InputError
from reanova.locations import digest
from reanova.pipeline.plan import Plan, plan
from reanova.pipeline.settings import Settings
from reanova.report.plain_names import from_words
from reanova.report.text import wrapped
from reanova.toolkit.studies.study import STUDIES
from reanova.toolkit.studies.user_functions import is_own, own_procedure


def explain(name: str, item: str | None, tries: Sequence[Sequence[str]], folder: Path, options: Sequence[str]) -> str:
    """Return the answer. A faulty question is refused before anything is simulated."""
    name = folder_name(name, folder)
    tries = [(key, from_words(old), from_words(new)) for key, old, new in tries]
    functions = {new: _function(new, folder) for _, _, new in tries if is_own(new)}
    folder.mkdir(parents=True, exist_ok=True)
    with chdir(folder):
        planned = plan(name, Settings(seed=0))
        items = _items(planned, item)
        if tries:
            tables = (table for table in planned.paper.tables if table.name in items or not items)
            read_idea(tries, values_of(planned.pairs(tables)), functions)
    answer = Path("results", name, "causes.txt")
    if items or tries:
        question = json.dumps({"items": items, "tries": tries, "functions": functions})
        answer = answer.with_name("questions") / f"{'+'.join(items) or 'all'}.{digest(question)}.txt"
        if not (path := folder / answer.with_suffix(".json")).exists():
            files.write(path, question)
    command = [sys.executable, "-m", "reanova", "run", str(answer), "--directory", str(folder), *options]
    if subprocess.run([*command, *_earlier_settings(folder, name, options)], stdout=sys.stderr.fileno()).returncode:
        raise InputError("The search stopped. Its reason is above.")
    paragraphs = (folder / answer).read_text(encoding="utf-8").splitlines()
    return "".join(f"{line}\n" for each in paragraphs for line in (wrapped(each) if sys.stdout.isatty() else [each]))


def _items(planned: Plan, item: str | None) -> list[str]:
    paper = planned.paper
    if not paper.tables:
        raise InputError(f"The study '{paper.name}' has no published values, and so nothing to explain.")
    items = items_named(item, paper) if item else []
    tables = [table.name for table in paper.tables if table.name in items]
    if items and not tables:
        raise InputError(f"{paper.name} prints no values in {paper.figure(items[0]).title}. Name a table.")
    return tables if len(tables) < len(paper.tables) else []


def _function(name: str, folder: Path) -> tuple[str, str, str]:
    """Find a function like own.py:mine from the working folder, or else beside the studies. Give its digest too."""
    file, _, function = name.rpartition(":")
    path = next((x for x in (Path(file), folder / file, folder / STUDIES / file) if x.is_file()), Path(file)).absolute()
    own = own_procedure(f"{path.name}:{function}" if file else name, path.parent)
    return str(own.file), own.function, own.digest


def _earlier_settings(folder: Path, name: str, options: Sequence[str]) -> list[str]:
    """Keep the seed and the replications of the run in the folder, so that its counts serve and its audit stands."""
    with suppress(OSError, ValueError, KeyError):
        earlier = json.loads((folder / "results" / name / "plan.json").read_bytes())
        settings = {"seed": earlier["seed"], "replications": earlier["replications"]}
        settings |= {"delacre_supplement": earlier["supplement"]} if earlier.get("supplement") else {}
        if "--config" not in options:
            return ["--config", *(f"{key}={value}" for key, value in settings.items())]
    return []
