from snakemake.utils import min_version

min_version("9.14")


include: "workflow/rules/common.smk"


rule all:
    default_target: True
    input:
        "reports/index.html",
        [each.everything for each in REPORTED],


# How to simulate, to build a table and to draw a figure. Each paper derives its own rules from these.
include: "workflow/rules/base.smk"


# One rule set for each paper: clinch.smk, delacre.smk, hartung.smk, mendes.smk and parra_frutos.smk.
for key in papers.KEYS:

    include: f"workflow/rules/{key}.smk"


# Our extensions: every test on every paper's design, and a user's own studies.
include: "workflow/rules/cross_design.smk"
include: "workflow/rules/studies.smk"
# The steps that are the same for all of these, and the files that bring the papers together.
include: "workflow/rules/shared.smk"
include: "workflow/rules/report.smk"
include: "workflow/rules/causes.smk"


# This alone writes before the jobs start. results/<paper>/plan.json holds the run's settings, and digests of the code
# and the published values. Every report has it among its inputs, and so is rebuilt when any of those changes.
# The file is rewritten only if it would differ, and never by a dry run.
launch.write_plans()
