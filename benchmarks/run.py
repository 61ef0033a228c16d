"""`make benchmark` prints our speed beside that of our peers, as a Markdown table. Name parts to run only those."""

import sys

import causes
import cutoffs
import scenarios
import workflows

PARTS = {"scenarios": scenarios.run, "advise": scenarios.time_advice, "cutoffs": cutoffs.run, **workflows.PARTS}
PARTS |= {"causes": causes.record, "explain": causes.cost}

if __name__ == "__main__":
    print("| Measure | Result (range of the repeats) | Target |\n|---|---|---|")
    for name in sys.argv[1:] or PARTS:
        for part in workflows.PARTS if name == "workflows" else [name]:
            PARTS[part]()
