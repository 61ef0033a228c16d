"""`make benchmark`: ours beside its peers, as a Markdown table. Give `scenarios` or `workflows` for one part."""

import sys

import scenarios
import workflows

if __name__ == "__main__":
    print("| Measure | Result (range of the repeats) | Target |\n|---|---|---|")
    for part in sys.argv[1:] or ["scenarios", "workflows"]:
        {"scenarios": scenarios, "workflows": workflows}[part].run()
