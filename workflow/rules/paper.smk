# The rules that every paper inherits. Its own rule file loads them as a module.

from reanova.locations import source_digest
from reanova.workflow.launch import JOB, commit, one_of

plan = config["plan"]
RESULTS, REPORTS = f"results/{plan.key}", f"reports/{plan.key}"


# The file's name holds a digest of the code, the design and the settings, so this rule needs no inputs.
rule simulate:
    output:
        counts=f"{RESULTS}/counts/{{batch}}.npz",
    log:
        f"{RESULTS}/logs/simulate/{{batch}}.log",
    benchmark:
        f"{RESULTS}/timings/{{batch}}.tsv"
    priority: 10
    conda:
        "../../environment.yml"
    resources:
        mem_mb=1500,
        runtime=60,
    params:
        settings=plan.arguments,
    shell:
        f"{JOB} {{params.settings}} paper simulate {plan.key} {{output.counts:q}} 2>&1 | tee {{log:q}}"


rule build_table:
    input:
        plan.table_inputs,
    output:
        markdown=report(f"{REPORTS}/{{item}}.md", category=plan.paper.name, subcategory="Tables"),
        cells=f"{REPORTS}/{{item}}.csv",
        latex=f"{REPORTS}/{{item}}.tex",
    log:
        f"{RESULTS}/logs/build_table/{{item}}.log",
    wildcard_constraints:
        item=one_of(plan.table_names),
    conda:
        "../../environment.yml"
    resources:
        mem_mb=1000,
        runtime=15,
    params:
        settings=plan.arguments,
        code=source_digest("."),
    shell:
        f"{JOB} {{params.settings}} paper table {plan.key} {{wildcards.item}} 2>&1 | tee {{log:q}}"


rule draw_figure:
    input:
        plan.figure_inputs,
    output:
        svg=report(f"{REPORTS}/{{item}}.svg", category=plan.paper.name, subcategory="Figures"),
        png=f"{REPORTS}/{{item}}.png",
        pdf=f"{REPORTS}/{{item}}.pdf",
    log:
        f"{RESULTS}/logs/draw_figure/{{item}}.log",
    wildcard_constraints:
        item=one_of(plan.figure_names),
    conda:
        "../../environment.yml"
    resources:
        mem_mb=1000,
        runtime=15,
    params:
        settings=plan.arguments,
        code=source_digest("."),
    shell:
        f"{JOB} {{params.settings}} paper figure {plan.key} {{wildcards.item}} 2>&1 | tee {{log:q}}"


rule list_scenarios:
    input:
        plan.all_counts,
    output:
        rates=f"{REPORTS}/scenarios.csv",
    log:
        f"{RESULTS}/logs/list_scenarios.log",
    conda:
        "../../environment.yml"
    resources:
        mem_mb=1000,
        runtime=15,
    params:
        settings=plan.arguments,
        code=source_digest("."),
    shell:
        f"{JOB} {{params.settings}} paper scenarios {plan.key} {{output.rates:q}} 2>&1 | tee {{log:q}}"


rule gather_findings:
    input:
        plan.audit_inputs,
    output:
        findings=plan.findings,
    log:
        f"{RESULTS}/logs/gather_findings.log",
    priority: 5
    conda:
        "../../environment.yml"
    resources:
        mem_mb=1000,
        runtime=15,
    params:
        settings=plan.arguments,
        supplement="with_supplement" if plan.has_supplement else "",
        code=source_digest("."),
    shell:
        f"{JOB} {{params.settings}} paper findings {plan.key} {{params.supplement}} 2>&1 | tee {{log:q}}"


rule write_page:
    input:
        findings=plan.findings,
        linked=plan.linked_files,
    output:
        page=f"{REPORTS}/index.html",
        plot=f"{REPORTS}/agreement.svg",
        overview=f"{REPORTS}/overview.svg",
    log:
        f"{RESULTS}/logs/write_page.log",
    conda:
        "../../environment.yml"
    resources:
        mem_mb=1000,
        runtime=15,
    params:
        commit=commit(),
        code=source_digest("."),
    shell:
        f"{JOB} paper page {plan.key} {{params.commit:q}} 2>&1 | tee {{log:q}}"
