"""The config, checked."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from reanova import papers
from reanova.errors import InputError, resolve, unknown
from reanova.inputs.user_files import schema, validate, whole_number
from reanova.simulation.blocks import FEWEST_BLOCKS, LARGEST_SEED, MOST_REPLICATIONS


@dataclass(frozen=True)
class Settings:
    seed: int
    replications: int | None = None  # None for each paper's default
    papers: tuple[str, ...] = ()
    delacre_supplement: Path | None = None

    @property
    def arguments(self) -> list[str]:
        """What a job needs of these, as it goes on the command line."""
        return [
            f"--seed={self.seed}",
            *([f"--replications={self.replications}"] if self.replications else []),
        ]


def from_config(config: Mapping[str, Any], launch_folder: Path = Path()) -> Settings:
    known = schema("config")["properties"]
    for key in config:
        if key not in known:
            raise unknown("config key", key, known)
    given = {key: value for key, value in config.items() if value is not None and value not in ("null", "None")}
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
