"""Whether finished findings still belong with the files at hand: their sources, and the reports around them."""

import json
import math
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from decimal import Decimal
from pathlib import Path

from reanova import __version__
from reanova.audit.published import read_published
from reanova.audit.records import Findings
from reanova.errors import InputError
from reanova.files import read_csv
from reanova.locations import ROOT, digest
from reanova.report.wording import listed, short_name
from reanova.user_files import decimal, read_yaml


def digests_of(sources: Iterable[Path]) -> dict[str, str]:
    """Digest each file or folder, under a name that holds wherever the project or the run is moved."""
    return {(x.relative_to(ROOT) if x.is_relative_to(ROOT) else x).as_posix(): _digest(x) for x in sources}


def _digest(path: Path) -> str:
    if path.is_dir():
        return digest([(file.name, _digest(file)) for file in sorted(path.glob("[!.]*.csv"))])
    if path.suffix in (".yaml", ".yml"):  # neither a comment nor another seed or run size outdates a verdict
        with suppress(InputError, AttributeError):
            return digest({k: v for k, v in read_yaml(path).items() if str(k).lower() not in ("seed", "replications")})
    return digest(path.read_bytes()) if path.exists() else "missing"


def notices(findings: Sequence[Findings], folder: Path) -> list[str]:
    """Say in what ways the findings in a run's folder are outdated, or mixed with other runs."""
    changed = list(dict.fromkeys(source for found in findings for source in _changed_sources(found, folder)))
    outdated = [f"This audit is outdated: {listed(changed)} changed after it was made. Run it again."]
    mixed = [*_unlike_runs([found for found in findings if found.is_simulated])]
    mixed += dict.fromkeys(text for found in findings for text in _other_runs(found, folder))
    return [*(outdated if changed else []), *(f"This folder mixes runs: {text}." for text in mixed)]


def _changed_sources(found: Findings, folder: Path) -> list[str]:
    if found.release != __version__:  # its register is another, so only the printed values can be compared
        now = _printed_now(found, folder)
        has_changed = now is not None and now != [_number(cell.published) for cell in found.cells]
        return [f"the published values of {short_name(found)}"] if has_changed else []
    homes = [ROOT] if found.is_paper else [folder, ROOT]
    # A run that was moved away from its study has nothing to be compared with.
    home = next((x for x in homes for name in list(found.made_from)[:1] if (x / name).exists()), None)
    return [name for name, before in found.made_from.items() if home and _digest(home / name) != before]


def _printed_now(found: Findings, folder: Path) -> list[Decimal | None] | None:
    if found.is_paper:
        items = dict.fromkeys(cell.item for cell in found.cells)
        return [_number(line.text) for item in items for line in read_published(found.key, item)]
    from reanova.toolkit.studies.study import read_study, study_file

    with suppress(InputError):  # the study is not at hand
        published = read_study(study_file(found.key, folder)).published
        return [_number(cell.value) for cell in published.table.cells] if published else []
    return None


def _number(text: str) -> Decimal | None:
    return decimal(text.lstrip("<>")) if text else None


def _unlike_runs(findings: Sequence[Findings]) -> Iterator[str]:
    runs: dict[tuple[str, str], list[str]] = {}
    for found in findings:
        count = "the default" if found.replications == found.default_replications else f"{found.replications:,}"
        name = " ".join([short_name(found), *(found.titles[item] for item in found.scope)])
        runs.setdefault((f"seed {found.seed} and {count} replications", found.code), []).append(name)
    origins = {(found.seed, found.code) for found in findings}
    if len(origins) > 1 or (len(runs) > 1 and len({found.replications for found in findings}) > 1):
        code = ", and by different versions of the code" if len({code for _, code in origins}) > 1 else ""
        yield "; ".join(f"{listed(names)} with {settings}" for (settings, _), names in runs.items()) + code


def _other_runs(found: Findings, folder: Path) -> Iterator[str]:
    """Find a later plan with other settings, or else a file of cells with other values than the findings."""
    name = found.folder or found.key
    with suppress(OSError, ValueError, KeyError):
        planned = json.loads((folder / "results" / name / "plan.json").read_bytes())
        if not found.scope and (planned["seed"], planned["replications"]) != (found.seed, found.replications):
            settings = f"seed {planned['seed']} and {planned['replications']:,} replications"
            yield f"after its audit, {short_name(found)} was run in part with {settings}"
            return
    cells = {(cell.item, str(cell.row), str(cell.column)): cell for cell in found.cells}
    tables = (
        [Path("reports", name, f"{item}.csv") for item in found.titles] if found.is_paper and not found.scope else []
    )
    for path in (found.cells_file(folder), *tables):
        for line in read_csv(folder / path) if (folder / path).exists() else ():
            cell = cells.get((line.get("item", ""), line.get("row", ""), line.get("column", "")))
            if cell and line["paper"] == cell.paper and not _has_values(line, cell.published, cell.reproduced):
                yield f"{path} is from another one than the audit"
                break


def _has_values(line: dict[str, str], published: str, reproduced: float) -> bool:
    is_ours = not line["reproduced"] or math.isclose(float(line["reproduced"]), reproduced, abs_tol=1e-12)
    return is_ours and _number(line["published"]) == _number(published)
