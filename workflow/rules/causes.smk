# The search for the causes of deviations. It is no part of the default run, and changes no other file.
import os

SEARCH_RESOURCES = {"mem_mb": 4000, "runtime": 240}

for each in [*PAPERS.values(), STUDY]:

    # The progress display goes to the terminal, and not to the log.
    rule explain:
        name:
            f"{each.prefix}_explain"
        input:
            plan=each.plan,
            counts=each.all_counts,
            sources=each.sources,
        output:
            causes=f"reports/{each.name}/causes.csv",
            text=f"results/{each.name}/causes.txt",
        log:
            f"results/{each.name}/logs/explain.log",
        conda:
            ENVIRONMENT
        threads: os.cpu_count()
        resources:
            **SEARCH_RESOURCES,
        params:
            run=RUN,
        shell:
            "{params.run} causes.explain --plan {input.plan:q} --question --causes {output.causes:q}"
            " --text {output.text:q} --cores {threads} | tee {log:q}"

    # `reanova explain` writes a question where it is given a table or an idea to try.
    rule answer:
        name:
            f"{each.prefix}_answer"
        input:
            plan=each.plan,
            counts=each.counts_for_question,
            sources=each.sources,
            question=f"results/{each.name}/questions/{{tables}}.{{digest}}.json",
        output:
            causes=f"results/{each.name}/questions/{{tables}}.{{digest}}.csv",
            text=f"results/{each.name}/questions/{{tables}}.{{digest}}.txt",
        log:
            f"results/{each.name}/logs/answer.{{tables}}.{{digest}}.log",
        conda:
            ENVIRONMENT
        threads: os.cpu_count()
        resources:
            **SEARCH_RESOURCES,
        params:
            run=RUN,
        shell:
            "{params.run} causes.explain --plan {input.plan:q} --question {input.question:q} --causes {output.causes:q}"
            " --text {output.text:q} --cores {threads} | tee {log:q}"


# These files are committed, so that the papers' pages can cite them without a search.
rule causes:
    input:
        choice=launch.choice_of_papers,
        found=[f"reports/{each.name}/causes.csv" for each in CHOSEN],
        texts=[f"results/{each.name}/causes.txt" for each in CHOSEN],
    output:
        causes="reports/reference/causes.csv",
        text="reports/reference/causes.txt",
    log:
        "results/logs/causes.log",
    conda:
        ENVIRONMENT
    resources:
        **RESOURCES,
    params:
        run=RUN,
    shell:
        "{params.run} causes.collect_causes --found {input.found:q} --texts {input.texts:q}"
        " --causes {output.causes:q} --text {output.text:q} 2>&1 | tee {log:q}"
