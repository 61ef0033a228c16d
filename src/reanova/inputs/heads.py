"""What the heads of a published table mean."""

import re
import unicodedata
from collections.abc import Mapping
from contextlib import suppress
from functools import lru_cache
from typing import NamedTuple

from reanova.errors import InputError, hint, normalised
from reanova.inputs import design_checks as checks
from reanova.inputs.notation import distributions_in, numbers_in
from reanova.inputs.user_functions import is_own
from reanova.procedures.catalogue import PROCEDURES

IGNORED = "ignore"
# Each role of a column, and the heads that usually stand for it.
ROLES = {
    "distribution": r"distributions?|distr?|population|shape",
    "sizes": r"((sample|group|cell)_?)?sizes?|n_?[sij]?",
    "variances": r"(group_)?variances?|variance_(ratios?|pattern)|vars?|(σ|sigma)_?[ij]?_?\^?2",
    "sds": r"(group_)?s\.?d\.?s?|sd_(ratios?|pattern)|standard_deviations?|std\.?(_?dev\.?)?|(σ|sigmas?)_?[ij]?",
    "means": r"(group_|population_)?means?|(μ|mus?)_?[ij]?",
    "alpha": r"(nominal_)?(alphas?|α)|(nominal|significance|alpha)_level",
    "procedure": r"procedures?|tests?|method|statistic",
    "value": r"values?|(rejection_)?rates?|type_(i|1)_error(_rates?)?|power",
    "note": r"(foot)?notes?|comments?|remarks?",
}
DESIGN = ("distribution", "sizes", "variances", "sds", "means", "alpha")
USUAL_LEVEL = re.compile(r"0?[.,](1|05|025|01|005|001)0*|(10|5|2[.,]5|1)([.,]0*)? ?%")


class Setting(NamedTuple):
    """What a head says of the values below it."""

    role: str
    text: str


@lru_cache(maxsize=4096)
def plain(head: str) -> str:
    """A head without regard to case, spacing, a percent sign or the form of a Greek letter."""
    return normalised(unicodedata.normalize("NFKC", head)).removesuffix("(%)").strip("_%")


class Glossary:
    """The usual heads, and those that a study explains under `published.heads`."""

    def __init__(self, meanings: Mapping[str, str]) -> None:
        self.meanings = dict(meanings)
        self._loosely = {plain(head): meaning for head, meaning in meanings.items()}
        self._settings: dict[str, Setting | None] = {}

    def translated(self, head: str) -> str:
        """What the study says that a head means, or else the head."""
        # Where a study explains both B and b, only the very letters count.
        is_loose = len(self._loosely) == len(self.meanings)
        return self.meanings.get(head) or (is_loose and self._loosely.get(plain(head))) or head

    def check_meaning(self, head: str) -> None:
        """Refuse an explanation that itself means nothing."""
        if not (self.role(head) or self.setting(head) or self.is_ignored(head)):
            meaning = self.meanings[head]
            raise InputError(
                f"'{head}' is mapped to '{meaning}', which is no procedure, distribution or setting like alpha = 0.01, "
                f"and none of {', '.join(ROLES)} and {IGNORED}.{hint(meaning, [*ROLES, *PROCEDURES, IGNORED])}"
            )

    def is_ignored(self, head: str) -> bool:
        """Whether the study says to pass it over."""
        return plain(self.translated(head)) == IGNORED

    def role(self, head: str) -> str | None:
        """From Sizes, Sample sizes (n) or n1:n2:n3."""
        name = plain(self.translated(head))
        listed = re.fullmatch(r"\(?([^\W\d]+?)_?1(2?)_?[:,].*", name)
        name = "".join(listed.groups()) if listed else re.sub(r"_?\(.*\)$", "", name)
        return next((role for role, heads in ROLES.items() if re.fullmatch(heads, name)), None)

    def setting(self, head: str) -> Setting | None:
        """From Welch, Normal, α = .01 or means 0:0:1."""
        if head not in self._settings:
            self._settings[head] = self._setting(self.translated(head)) if head else None
        return self._settings[head]

    def _setting(self, text: str) -> Setting | None:
        text = re.sub(r"\s*\(%\)$", "", text)
        if is_own(text):
            return Setting("procedure", text)
        if USUAL_LEVEL.fullmatch(text):
            return Setting("alpha", text)
        with suppress(InputError):
            return Setting("procedure", checks.checked_procedure(re.sub(r"(?i)(['’]s)?(\s+test)?$", "", text, count=1)))
        with suppress(InputError):
            return Setting("distribution", ":".join(distributions_in(re.sub(r"(?i) (data|distribution)$", "", text))))
        if (named := re.fullmatch(r"([^=:]+?)(?:\s*[=:]\s*|\s+(?=[-\d.(]))(.+)", text)) is None:
            return None
        role = self.role(named[1])
        if role in ("distribution", "procedure"):
            return Setting(role, named[2])
        with suppress(InputError):
            if role in DESIGN and numbers_in(named[2].removesuffix("%")):
                return Setting(role, named[2])
        return None

    def rank(self, fields: list[str]) -> float:
        """How well the fields would serve as the header: by their roles, and then by their other known heads."""
        words = [field for field in fields if re.search(r"[^\W\d]", field) and len(field) < 100]
        roles = {self.role(word) for word in words} - {None, "note"}
        if not roles:
            return 0
        settings = sum(self.setting(word) is not None for word in words)
        has_design = "sizes" in roles and bool(roles & {"variances", "sds"})
        if has_design and {"distribution", "procedure", "value"} <= roles:
            return 1
        return (len(roles) + settings / (settings + 1)) / len(ROLES)
