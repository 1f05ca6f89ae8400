# Regenerate five papers on low-power EEG sensing. See README.md.

from snakemake.utils import min_version

min_version("9.27")


report: "workflow/report/workflow.rst"


include: "workflow/rules/setup.smk"
include: "workflow/rules/common.smk"
include: "workflow/rules/steps.smk"
include: "workflow/rules/data.smk"
include: "workflow/rules/boring.smk"
include: "workflow/rules/krusienski.smk"
include: "workflow/rules/grover.smk"
include: "workflow/rules/singh.smk"
include: "workflow/rules/okabe.smk"
include: "workflow/rules/items.smk"
include: "workflow/rules/methods.smk"
include: "workflow/rules/report.smk"


internals.make_patterns(workflow, rules.summary, rules.experiment)


onstart:
    internals.tune_scheduler(workflow)


onerror:
    say_what_is_missing()


rule all:
    """Every paper, the verdicts and the report; and your methods, if you have any."""
    default_target: True
    input:
        *pages(RESULTS).values(),
        *map(target, PLAN.papers),
        METHODS_SUCCEEDED if PLAN.methods else [],
