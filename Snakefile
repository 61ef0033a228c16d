from snakemake.utils import min_version

min_version("9.14")


include: "workflow/rules/common.smk"


rule all:
    default_target: True
    input:
        "reports/index.html",
        wiring.whole.everything,


# One rule set per paper, each with a target of its name.
for key in PAPERS:

    include: f"workflow/rules/{key}.smk"


include: "workflow/rules/cross_design.smk"
include: "workflow/rules/report.smk"
include: "workflow/rules/studies.smk"


with brief_errors():
    check_targets([each.name for each in workflow.rules], wiring.settings, is_main(workflow))
