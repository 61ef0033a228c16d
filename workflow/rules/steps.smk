# The rules of every paper and study: simulate, judge, and write the page.

from reanova.workflow import jobs

wiring = config["wiring"]
RESULTS, REPORTS = f"results/{wiring.names[0]}", f"reports/{wiring.names[0]}"


module common:
    snakefile:
        "job.smk"


# The file's name holds a digest of the code, the design and the settings, so this rule needs no inputs.
use rule job from common as simulate with:
    output:
        counts=f"{RESULTS}/counts/{{batch}}.npz",
    log:
        f"{RESULTS}/logs/simulate.{{batch}}.log",
    benchmark:
        f"{RESULTS}/timings/{{batch}}.tsv"
    priority: config.get("priority", 10)
    resources:
        mem_mb=1500,
        runtime=config.get("minutes_to_simulate", 60),
    params:
        job=wiring.simulation,


use rule job from common as list_rates with:
    input:
        wiring.rate_inputs,
    output:
        rates=f"{REPORTS}/{config['rates']}",
    log:
        f"{RESULTS}/logs/list_rates.log",
    params:
        job=wiring.command(jobs.list_rates),


use rule job from common as gather_findings with:
    input:
        wiring.audit_inputs,
    output:
        findings=f"{RESULTS}/{jobs.FINDINGS}",
    log:
        f"{RESULTS}/logs/gather_findings.log",
    priority: 5
    params:
        job=wiring.command(jobs.gather_findings),


use rule job from common as write_page with:
    input:
        wiring.page_inputs,
    output:
        page=f"{REPORTS}/index.html",
        pictures=[f"{REPORTS}/{name}" for name in config.get("pictures", [])],
    log:
        f"{RESULTS}/logs/write_page.log",
    params:
        job=wiring.command(jobs.write_page),
