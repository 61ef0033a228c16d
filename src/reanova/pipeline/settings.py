"""The config, read as it was typed and checked."""

import re
import sys
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from reanova import papers
from reanova.errors import InputError, resolve, unknown
from reanova.locations import ROOT
from reanova.simulation.blocks import FEWEST_BLOCKS, LARGEST_SEED, MOST_REPLICATIONS
from reanova.user_files import read_yaml, schema, validate, whole_number

CONFIG = Path("config", "config.yaml")


@dataclass(frozen=True)
class Settings:
    seed: int
    replications: int | None = None  # None for each paper's default
    papers: tuple[str, ...] = ()
    delacre_supplement: Path | None = None
    overrides: tuple[str, ...] = ()  # the keys that the command line gave, which win over a study's own
    software: str = ""  # a digest of the libraries that decide a count
    results: Path = Path("results")


def read_config(
    overrides: Mapping[str, Any], files: Sequence[Path], arguments: Sequence[str], is_module: bool
) -> dict[str, Any]:
    """Merge our own files with Snakemake's `config`, taking each value as it was typed wherever that can be had.

    Snakemake's parsers take 010 for 8 and 100.000 for 100, and know only UTF-8.
    """
    config = _read(ROOT / CONFIG)
    if is_module:  # the folder, the command line and perhaps the config are those of another workflow
        if foreign := [str(key) for key in overrides if key not in config]:
            print(f"reanova has no use for these config keys: {', '.join(foreign)}.", file=sys.stderr)
        return config | {key: value for key, value in overrides.items() if key in config}
    typed = {
        key: value for file in files for key, value in _read(file).items() if _is_spelling(value, overrides.get(key))
    }
    for key, text in re.findall(r"^(?:--config=)?(\w+)=(.*)$", "\n".join(arguments), re.MULTILINE):
        if _is_spelling(text, overrides.get(key)):
            typed[key] = text
    return config | (_read(CONFIG) if CONFIG.exists() else {}) | dict(overrides) | typed


def _read(path: Path) -> dict[str, Any]:
    content = read_yaml(path) or {}
    if not isinstance(content, dict):
        raise InputError(f"{path} must hold keys with values, like seed: 7.")
    return content


def _is_spelling(text: object, value: object) -> bool:
    """Tell whether a parser could have made this number of that text."""
    if not (isinstance(text, str) and isinstance(value, int | float)):
        return False
    try:
        return float(text) == value or int(text, 8) == value
    except ValueError:
        return False


def from_config(config: Mapping[str, Any], launch_folder: Path = Path()) -> Settings:
    """Return the settings, or raise an error that names the faulty key."""
    known = schema("config")["properties"]
    for key in config:
        if key not in known:
            raise unknown("config key", key, known)
    given = {
        key: value for key, value in config.items() if value not in (None, "", "~", "null", "Null", "NULL", "None")
    }
    seed = whole_number("seed", config.get("seed"), 0, LARGEST_SEED)
    replications = None
    if "replications" in given:
        replications = whole_number("replications", given["replications"], FEWEST_BLOCKS, MOST_REPLICATIONS)
    validate(given, "config", Path("config"))
    return Settings(seed, replications, _papers(given.get("papers", papers.KEYS)), _folder(given, launch_folder))


def _papers(value: str | list[str]) -> tuple[str, ...]:
    names = value.split(",") if isinstance(value, str) else value
    chosen = {resolve("paper", name, papers.KEYS) for name in names if name.strip()}
    if not chosen:
        raise InputError(f"papers names no paper. Allowed: {', '.join(papers.KEYS)}.")
    return tuple(key for key in papers.KEYS if key in chosen)


def _folder(config: Mapping[str, Any], launch_folder: Path) -> Path | None:
    if "delacre_supplement" not in config:
        return None
    folder = Path(str(config["delacre_supplement"])).expanduser()
    # Under --directory, a relative path may start from either folder.
    return (folder if folder.exists() else launch_folder / folder).absolute()
