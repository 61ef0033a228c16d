"""The steps that search for the causes of deviations."""

import json
from contextlib import closing
from pathlib import Path

from reanova import files
from reanova.audit.search.ideas import read_idea
from reanova.audit.search.judge import Judge
from reanova.audit.search.search import Search
from reanova.audit.search.simulator import Simulator
from reanova.audit.search.values import values_of
from reanova.pipeline.plan_file import read_plan
from reanova.report import explanation
from reanova.toolkit.studies.tried_functions import tried_functions


def explain(plan: Path, question: list[Path], causes: Path, text: Path, cores: int) -> None:
    """Search all the tables, or answer a question of `reanova explain`: on some tables, or on an idea of the user's."""
    planned, asked = read_plan(plan), json.loads(question[0].read_bytes()) if question else {}
    items = asked.get("items", [])
    values = values_of(planned.pairs(x for x in planned.paper.tables if x.name in items or not items))
    functions = {
        key: function for batch in planned.batches.values() for key, function in planned.user_functions(batch).items()
    }
    tried = asked.get("functions", {})
    idea = read_idea(asked["tries"], values, [*functions, *tried]) if asked.get("tries") else None
    functions |= tried_functions(tried, idea, functions) if idea else {}
    with closing(Simulator(planned.run, cores, functions)) as simulator:
        search = Search(values, Judge(planned.paper, values, planned.rates(items)), simulator)
        if idea:
            paragraphs = explanation.on_idea(idea, search.try_idea(idea), search)
        else:
            search.find_causes()
            paragraphs = explanation.in_sentences(search)
    files.write(causes, explanation.as_csv(search))
    files.write(text, "".join(f"{paragraph}\n" for paragraph in paragraphs))


def collect_causes(found: list[Path], texts: list[Path], causes: Path, text: Path) -> None:
    """Bring together what the search finds in each paper, for the committed pages."""
    rows = [{"paper": path.parent.name, **row} for path in found for row in files.read_csv(path)]
    files.write(causes, files.csv_text(("paper", *explanation.COLUMNS), rows))
    files.write(text, "\n".join(path.read_text(encoding="utf-8") for path in texts))
