"""Findings as JSON and back. Those of earlier releases lack some fields, which are filled in here."""

from dataclasses import fields, is_dataclass
from pathlib import Path
from typing import Any

from reanova.audit.records import (
    CONTRADICTED,
    AuditedEntry,
    CellRecord,
    Conclusion,
    Findings,
    Fit,
    GroupFit,
    Supplement,
    Tally,
)
from reanova.papers.terms.summary import Exhibit, PaperSummary


def table_file(paper: str, item: str) -> Path:
    """Name the file, in a run's folder, of the findings that are made with one table."""
    return Path("results", paper, "tables", f"{item}.json.gz")


def as_plain(value: Any) -> Any:
    """Turn every record in a value into a mapping by field, ready for JSON."""
    if isinstance(value, CellRecord):
        return value._asdict()
    if isinstance(value, GroupFit):
        return {**value.described._asdict(), "best": value.best._asdict()}
    if is_dataclass(value):
        return {field.name: as_plain(getattr(value, field.name)) for field in fields(value)}
    if hasattr(value, "_asdict"):
        return {name: as_plain(each) for name, each in value._asdict().items()}
    return [as_plain(each) for each in value] if isinstance(value, list | tuple) else value


def findings_from(plain: dict[str, Any]) -> Findings:
    """Rebuild the findings from the mappings that `as_plain` made."""
    records = {name: [_group_fit(fit) for fit in plain[name]] for name in ("overall", "by_item", "by_procedure")}
    parts = {
        "cells": [CellRecord(**cell) for cell in plain["cells"]],
        "entries": [_entry(entry) for entry in plain["entries"]],
        "claims": [_conclusion(claim) for claim in plain["claims"]],
        "supplement": plain["supplement"] and _supplement(**plain["supplement"]),
        "summary": _summary(plain.get("summary", {})),
    }
    return Findings(**_known(Findings, plain | records | parts))


def _known(kind: Any, plain: dict[str, Any]) -> dict[str, Any]:
    return {field.name: plain[field.name] for field in fields(kind) if field.name in plain}


def _group_fit(plain: dict[str, Any]) -> GroupFit:
    return GroupFit(Fit._make(plain[name] for name in Fit._fields), Fit(**plain["best"]))


def _entry(plain: dict[str, Any]) -> AuditedEntry:
    implied = plain["implied"] and tuple(plain["implied"].values())
    parts = {"fits": [Fit(**fit) for fit in plain["fits"]], "implied": implied}
    return AuditedEntry(**_known(AuditedEntry, plain | parts))


def _conclusion(plain: dict[str, Any]) -> Conclusion:
    # The first release stored no outcome, nor what tells why a conclusion fails. It is taken from the two verdicts.
    ours, printed = plain["on_reproduced"], plain["on_published"]
    failure = "not_replicated" if printed == "holds" else "overstated"
    outcome = failure if ours in CONTRADICTED else "confirmed" if ours == "holds" else ours
    known = {name: plain[name] for name in Conclusion._fields if name in plain}
    return Conclusion(**{"headline": "", "outcome": outcome, "size": "", **known})


def _summary(plain: dict[str, Any]) -> PaperSummary:
    return PaperSummary(**{**plain, "tables": [Exhibit(**table) for table in plain.get("tables", ())]})


def _supplement(counts: Any, bound: float, by_item: Any, deviating: Any) -> Supplement:
    return Supplement(Tally(**counts), bound, [_group_fit(x) for x in by_item], [CellRecord(**x) for x in deviating])
