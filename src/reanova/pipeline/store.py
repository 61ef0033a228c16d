"""The counts and the findings under results/. Each has a checksum, so a damaged file is never taken for a result."""

import gzip
import io
import json
import zipfile
import zlib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import fields
from pathlib import Path
from typing import Any

import numpy as np

from reanova import files
from reanova.audit.records import Findings
from reanova.audit.stored import findings_from
from reanova.errors import InputError
from reanova.simulation.counts import Counts

FINDINGS, SUPPLEMENT = "findings.json.gz", "supplement.json.gz"
CROSS_DESIGN = "cross_design"  # the target and the folder of the comparison


def versions() -> dict[str, str]:
    """Return the versions of the libraries that decide a count."""
    from importlib.metadata import version

    return {name: version(name) for name in ("numpy", "scipy", "numba")}


def versions_behind(paths: Iterable[Path]) -> dict[str, str]:
    """Return the versions of the libraries that made these files of counts."""
    found: dict[str, set[str]] = {}
    for path in paths:
        with _reading(path), np.load(path) as archive:
            for name, number in json.loads(str(archive["versions"])).items():
                found.setdefault(name, set()).add(number)
    return {name: " and ".join(sorted(numbers)) for name, numbers in found.items()}


def save_counts(path: Path, counts: Counts) -> None:
    content = io.BytesIO()
    np.savez(content, name=path.name, versions=json.dumps(versions()), **vars(counts))
    files.write(path, content.getvalue())


def load_counts(path: Path) -> Counts:
    with _reading(path), zipfile.ZipFile(path) as archive:
        # Reading each member whole is what verifies its checksum.
        name, *arrays = (
            np.load(io.BytesIO(archive.read(f"{member}.npy")))
            for member in ("name", *(field.name for field in fields(Counts)))
        )
        if name != path.name:
            raise ValueError(f"it holds the counts of {name}")
        return Counts(*arrays)


def save_record(path: Path, record: object) -> None:
    files.write(path, gzip.compress(json.dumps(record).encode(), compresslevel=1, mtime=0))


def load_record(path: Path) -> Any:
    with _reading(path):
        return json.loads(gzip.decompress(path.read_bytes()))


def load_lines(path: Path) -> list[str]:
    with _reading(path):
        return path.read_text(encoding="utf-8").splitlines()


def load_findings(path: Path) -> Findings:
    return findings_from(load_record(path))


def load_report(paths: Iterable[Path]) -> tuple[list[Findings], Findings | None]:
    """Load the papers' findings, and those of the cross-design comparison if they are among them."""
    found = {each.key: each for each in map(load_findings, paths)}
    comparison = found.pop(CROSS_DESIGN, None)
    return list(found.values()), comparison


@contextmanager
def _reading(path: Path) -> Iterator[None]:
    try:
        yield
    except FileNotFoundError:
        raise InputError(f"{path} is missing. Run again with it among the targets.") from None
    except (OSError, EOFError, ValueError, KeyError, RuntimeError, zipfile.BadZipFile, zlib.error) as error:
        raise InputError(f"{path} is damaged ({error}). Delete it and run again, and it will be rebuilt.") from None
