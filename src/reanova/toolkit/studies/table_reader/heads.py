"""Say what the heads of a published table mean."""

import re
import unicodedata
from collections.abc import Mapping, Sequence
from contextlib import suppress
from functools import cache, lru_cache
from typing import NamedTuple

from reanova.errors import InputError, hint, normalised
from reanova.procedures.catalogue import PROCEDURES
from reanova.toolkit.library import design_checks as checks
from reanova.toolkit.studies.notation import distributions_in, numbers_in
from reanova.toolkit.studies.table_reader.cell_formats import ESCAPED_BREAK
from reanova.toolkit.studies.user_functions import is_own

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
PATTERN_ROLES = ("sizes", "variances", "sds", "means")  # these have a number for each group
SCENARIO_ROLES = ("distribution", *PATTERN_ROLES)
DESIGN = (*SCENARIO_ROLES, "alpha")
USUAL_LEVEL = re.compile(r"0?[.,](1|05|025|01|005|001)0*|(10|5|2[.,]5|1)([.,]0*)? ?%")
PLACEHOLDER = re.compile(r"(\{[^{}]+\})")
BRACKET = re.compile(r"(?s)(.*?\S)\s*\(((?:[^()]|\([^()]*\))*)\)\s*%?")
# These words in the bracket of a head leave its meaning as it is.
FILLER = re.compile(
    r"in|per|each|by|of|the|groups?\d*|g\d|cell|ratios?|pattern|nominal|percent(age)?|proportion|[a-fijk%]?|\.+"
)
WELCH_T = re.compile(r"^welch(['’]s)?\s+t\b", re.IGNORECASE)  # after another name, t may make it another test
INDEX = re.compile(r"(?<!\^)[0-9₀-₉]+")
SYMBOLS = {"s": "sds", "s2": "variances", "m": "means"}  # too short to give a lone column its role


class HeadSetting(NamedTuple):
    """A head like α = .01 sets one role for the values below it."""

    role: str
    text: str


@lru_cache(maxsize=4096)
def plain(head: str) -> str:
    """Spell a head without regard to case, spacing, a percent sign or the form of a Greek letter."""
    return normalised(unicodedata.normalize("NFKC", ESCAPED_BREAK.sub(" ", head))).removesuffix("(%)").strip("_%")


def _parted(head: str) -> tuple[str, str]:
    """Split a head into its name and the text of its last bracket, without percent signs that stand alone."""
    parts = BRACKET.fullmatch(re.sub(r"\s*\(%\)", "", head))
    return (parts[1], re.sub(r"^%[,;]\s*|[,;]\s*%$", "", parts[2].strip())) if parts else (head, "")


def role_of(name: str) -> str | None:
    """Return the role that a name usually has, whatever a study says of it."""
    name = plain(name)
    if listed := re.fullmatch(r"\(?([^\W\d]+?)_?1(2?)_?[:,](?:\1|[\d_:,.kj)])*", name):
        name = "".join(listed.groups())
    return next((role for role, heads in ROLES.items() if re.fullmatch(heads, name)), None)


def _role_of_symbol(name: str) -> str | None:
    return role_of(name) or SYMBOLS.get(plain(name))


def numbered(heads: Sequence[str]) -> dict[str, list[int]]:
    """Find the columns that give a role group by group, under heads like n1 and n2."""
    found: dict[str, list[int]] = {}
    for column, head in enumerate(heads):
        role = _role_of_symbol(_parted(INDEX.sub("", head))[0])
        if len(INDEX.findall(head)) == 1 and role in PATTERN_ROLES:
            found.setdefault(role, []).append(column)
    return {role: columns for role, columns in found.items() if len(columns) > 1}


class Glossary:
    """A glossary knows the usual heads, and those that a study names. A strict one lacks those like Welch t-test."""

    def __init__(self, meanings: Mapping[str, str], design: Mapping[str, str], is_strict: bool = False) -> None:
        self.meanings, self.design, self.is_strict = dict(meanings), dict(design), is_strict
        self.placeholders = list(dict.fromkeys(name for text in design.values() for name in PLACEHOLDER.findall(text)))
        self._loosely = {plain(head): meaning for head, meaning in meanings.items()}
        self.setting = cache(self._setting)

    def translated(self, head: str) -> str:
        """Return what the study says that a head means, or else the head."""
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
        """Say whether the study asks to leave out a head or a label."""
        return plain(self.translated(head)) == IGNORED

    def role(self, head: str) -> str | None:
        """Return the role of a head like Sizes, Sample sizes (n) or n1:n2:n3. See `aside` for its bracket."""
        role = role_of(_parted(self.translated(head))[0])
        return None if role == "value" and self.setting(head) else role

    def aside(self, head: str) -> str:
        """Return the bracket of a head with a role, if it says more than that role."""
        name, bracket = _parted(self.translated(head))
        words = re.split(r"[\s:,;]+", re.sub(r"(?i)group \d", "", bracket))
        said = [INDEX.sub("", word) for word in words if not FILLER.fullmatch(plain(word))]
        is_restated = role_of(bracket) == role_of(name) or {*map(_role_of_symbol, said)} <= {role_of(name)}
        return "" if is_restated else bracket

    def settings(self, head: str) -> list[HeadSetting]:
        """Return what a head sets, which is two things for Welch (α = .01)."""
        if setting := self.setting(head):
            return [setting]
        both = [setting for part in _parted(self.translated(head)) if (setting := self.setting(part))]
        return both if len({setting.role for setting in both}) == 2 else []

    def as_role(self, role: str, text: str) -> str:
        """Return what a text sets for this role, or else the text itself."""
        setting = self.setting(text)
        return setting.text if setting and setting.role == role else text

    def _setting(self, head: str) -> HeadSetting | None:
        """Read a head like Welch, Normal, α = .01, means 0:0:1 or Type I error (α = .01)."""
        text = re.sub(r"\s*\(%\)$", "", self.translated(head))
        if is_own(text):
            return HeadSetting("procedure", text)
        if USUAL_LEVEL.fullmatch(level := re.sub(r"(?i) level$", "", text)):
            return HeadSetting("alpha", level)
        name, bracket = _parted(text)
        if bracket and role_of(name) == "value":
            return self.setting(bracket)
        with suppress(InputError):
            test = text if self.is_strict else re.sub("(?i)-test$", " test", WELCH_T.sub("welch", text))
            test = re.sub(r"(?i)(['’]s)?(\s+test)?$", "", test, count=1)
            return HeadSetting("procedure", checks.checked_procedure(test))
        with suppress(InputError):
            shapes = distributions_in(re.sub(r"(?i) (data|distribution)$", "", text))
            return HeadSetting("distribution", ":".join(shapes))
        if (named := re.fullmatch(r"([^=:]+?)(?:\s*[=:]\s*|\s+(?=[-\d.(]))(.+)", text)) is None:
            return None
        role = None if self.aside(named[1]) else self.role(named[1])
        if role in ("distribution", "procedure"):
            return HeadSetting(role, named[2])
        with suppress(InputError):
            if role in DESIGN and numbers_in(named[2].removesuffix("%")):
                return HeadSetting(role, named[2])
        return None

    def rank(self, fields: list[str]) -> float:
        """Say how well the fields would serve as the header: by their roles, and then by their other known heads."""
        words = [field for field in fields if re.search(r"[^\W\d]", field) and len(field) < 100]
        named = {plain(name[1:-1]) for name in self.placeholders} & set(map(plain, words))
        roles = {self.role(word) for word in words if plain(word) not in named} - {None, "note"}
        roles |= named or numbered(words).keys()
        if not roles:
            return 0
        settings = sum(self.setting(word) is not None for word in words)
        has_design = "sizes" in roles and bool(roles & {"variances", "sds"})
        if has_design and {"distribution", "procedure", "value"} <= roles:
            return 1
        return (len(roles) + settings / (settings + 1)) / (len(ROLES) + len(self.placeholders))
