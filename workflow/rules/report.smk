# Figures, tables, the report, the check and the benchmark.

STUDIED = PLAN.studied()
EXPECTED = str(ROOT / f"resources/expected/{PLAN.tier}.csv")


rule draw_figure:
    """Draw a figure from its CSVs, by the script that has its name."""
    input:
        lambda wildcards: PLAN.tables(wildcards.paper, wildcards.item),
    output:
        report(
            RESULTS / "{paper}/{item}.png",
            caption="../report/item.rst",
            category="{paper}",
            labels={"item": "{item}"},
        ),
        RESULTS / "{paper}/{item}.pdf",
    log:
        LOGS / "draw_figure/{paper}-{item}.log",
    localrule: True
    conda:
        ENVIRONMENT
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        code=lambda wildcards: PLAN.code(f"{wildcards.paper}/{wildcards.item}"),
        caption=lambda wildcards: PLAN.catalogue[wildcards.paper]["items"][wildcards.item][
            "caption"
        ],
        printed=lambda wildcards: PLAN.catalogue[wildcards.paper]["printed"],
        tier=PLAN.tier,
    script:
        "../../scripts/{wildcards.paper}/{wildcards.item}.py"


rule format_table:
    """A table as Markdown, under its caption."""
    input:
        lambda wildcards: PLAN.tables(wildcards.paper, wildcards.item),
    output:
        report(
            RESULTS / "{paper}/{item}.md",
            caption="../report/item.rst",
            category="{paper}",
            labels={"item": "{item}"},
        ),
    log:
        LOGS / "format_table/{paper}-{item}.log",
    localrule: True
    conda:
        ENVIRONMENT
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        code=PLAN.code("report/markdown"),
        caption=lambda wildcards: PLAN.catalogue[wildcards.paper]["items"][wildcards.item][
            "caption"
        ],
        tier=PLAN.tier,
    script:
        "../../scripts/report/markdown.py"


rule study_front_ends:
    """The design study of `leaneeg assess`, on one of the tier's recordings."""
    input:
        PLAN.sources(STUDIED.paper, STUDIED.key) if STUDIED else [],
    output:
        designs=RESULTS / "assess/designs.csv",
        page=RESULTS / "assess/report.html",
        front=RESULTS / "assess/front.png",
        answer=RESULTS / "assess/answer.txt",
    log:
        LOGS / "study_front_ends.log",
    conda:
        ENVIRONMENT
    resources:
        mem_mb=1500,
        runtime=10,
    params:
        code=PLAN.code("report/study"),
        recording=STUDIED and asdict(STUDIED),
        assess=config["assess"],
    script:
        "../../scripts/report/study.py"


rule gather_claims:
    """All papers' claims in one table."""
    input:
        [RESULTS / paper / "claims.csv" for paper in PLAN.papers],
    output:
        RESULTS / "claims.csv",
    log:
        LOGS / "gather_claims.log",
    localrule: True
    conda:
        ENVIRONMENT
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        code=PLAN.code("report/gather_claims"),
    script:
        "../../scripts/report/gather_claims.py"


rule record_provenance:
    """Versions, commit, configuration, seeds and input hashes."""
    input:
        PLAN.all_sources(),
    output:
        RESULTS / "provenance.json",
    log:
        LOGS / "record_provenance.log",
    localrule: True
    conda:
        ENVIRONMENT
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        code=PLAN.code("report/provenance"),
        commit=source_commit(ROOT),
        config=config,
    script:
        "../../scripts/report/provenance.py"


rule write_report:
    """One page that says what holds."""
    input:
        results=[PLAN.outputs(paper) for paper in PLAN.papers],
        definitions=[claims_file(paper) for paper in PLAN.papers],
        claims=RESULTS / "claims.csv",
        provenance=RESULTS / "provenance.json",
        study=[RESULTS / "assess/answer.txt", RESULTS / "assess/front.png"] if STUDIED else [],
    output:
        RESULTS / "report.html",
    log:
        LOGS / "write_report.log",
    localrule: True
    conda:
        ENVIRONMENT
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        code=PLAN.code("report/page"),
        catalogue=PLAN.catalogue,
        papers=PLAN.papers,
        datasets=PLAN.datasets(),
    script:
        "../../scripts/report/page.py"


rule check:
    """Fail if any claim's value or verdict has moved from the accepted one."""
    input:
        claims=RESULTS / "claims.csv",
    log:
        LOGS / "check.log",
    localrule: True
    conda:
        ENVIRONMENT
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        expected=EXPECTED,
        tier=PLAN.tier,
    script:
        "../../scripts/report/check.py"


rule accept:
    """Take this run's values and verdicts as the expected ones."""
    input:
        claims=RESULTS / "claims.csv",
        definitions=[claims_file(paper) for paper in PLAN.papers],
    log:
        LOGS / "accept.log",
    localrule: True
    conda:
        ENVIRONMENT
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        expected=EXPECTED,
        tier=PLAN.tier,
    script:
        "../../scripts/report/accept.py"


rule benchmark:
    """Each kernel's speed, as a ratio to a baseline."""
    input:
        "results/benchmark/ratios.csv",


rule time_kernels:
    """Time on one thread, with the other cores kept idle."""
    output:
        "results/benchmark/ratios.csv",
    log:
        "results/benchmark/timing.log",
    conda:
        ENVIRONMENT
    threads: workflow.cores or 1
    resources:
        mem_mb=2000,
        runtime=30,
    params:
        code=PLAN.code("report/benchmark"),
        pybsbl=config["pybsbl"],
    script:
        "../../scripts/report/benchmark.py"
