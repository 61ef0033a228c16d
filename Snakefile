from snakemake.utils import min_version

min_version("9.14")


include: "workflow/rules/common.smk"


rule all:
    default_target: True
    input:
        "reports/index.html",
        [each.everything for each in REPORTED],


# Simulate, build a table, draw a figure, judge, and write a page: the rules of every paper and study.
include: "workflow/rules/steps.smk"


# Each paper's table of contents, with a target of its name.
for key in PAPERS:
    if (ROOT / "workflow" / "rules" / f"{key}.smk").exists():

        include: f"workflow/rules/{key}.smk"


include: "workflow/rules/cross_design.smk"
include: "workflow/rules/studies.smk"
include: "workflow/rules/report.smk"


with brief_errors():
    check_targets([each.name for each in workflow.rules], launch.settings, launch.is_main)
