# Figures, tables, the report, the check and the benchmark.

STUDIED = PLAN.studied()
EXPECTED = str(ROOT / f"resources/expected/{PLAN.tier}.csv")
DEFINITIONS = [claims_file(paper) for paper in PLAN.papers]

for paper in PLAN.catalogue:
    for batch, entries in PLAN.batches(paper).items():

        rule:
            name:
                f"draw_{batch}"
            input:
                PLAN.tables(paper, entries),
            output:
                *presented(paper, entries),
            log:
                LOGS / f"draw_{batch}.log",
            localrule: True
            conda:
                ENVIRONMENT
            resources:
                mem_mb=1000,
                runtime=10,
            params:
                **functions(f"{paper}.figures", "printed", through="present"),
                entries=entries,
                simulated=PLAN.simulated,
            script:
                "../../scripts/present.py"


use rule experiment as study_front_ends with:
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
    params:
        **runs("report/study", "max_error", "band_hz", section="assess"),
        recording=STUDIED and asdict(STUDIED),


use rule summary as gather_claims with:
    """All papers' claims in one table."""
    input:
        [RESULTS / paper / "claims.csv" for paper in PLAN.papers],
    output:
        RESULTS / "claims.csv",
    log:
        LOGS / "gather_claims.log",
    params:
        **runs("report/gather_claims"),


use rule summary as record_provenance with:
    """Versions, commit, configuration, seeds and input hashes."""
    input:
        PLAN.all_sources(),
    output:
        RESULTS / "provenance.json",
    log:
        LOGS / "record_provenance.log",
    params:
        **runs("report/provenance"),
        commit=source_commit(ROOT),
        config=config,
        own_hashes=PLAN.own_hashes(),


use rule summary as write_report with:
    """One page that says what holds."""
    input:
        results=[PLAN.outputs(paper) for paper in PLAN.papers],
        definitions=DEFINITIONS,
        claims=RESULTS / "claims.csv",
        provenance=RESULTS / "provenance.json",
        study=[RESULTS / "assess/answer.txt", RESULTS / "assess/front.png"] if STUDIED else [],
    output:
        RESULTS / "report.html",
    log:
        LOGS / "write_report.log",
    params:
        **runs("report/page"),
        papers={paper: PLAN.described(paper) for paper in PLAN.papers},
        left_out=[p.cited_as for p in PLAN.catalogue.values() if p.name not in PLAN.papers],
        datasets=PLAN.datasets(),
        simulated=PLAN.simulated,
        files=PLAN.watched_files(),
        warnings=PLAN.warnings,


use rule summary as check with:
    """Fail if any claim's value or verdict has moved from the accepted one."""
    input:
        claims=RESULTS / "claims.csv",
    log:
        LOGS / "check.log",
    params:
        **runs("report/check"),
        expected=EXPECTED,
        tier=PLAN.tier,


use rule summary as accept with:
    """Take this run's values and verdicts as the expected ones."""
    input:
        claims=RESULTS / "claims.csv",
        definitions=DEFINITIONS,
    log:
        LOGS / "accept.log",
    params:
        **runs("report/accept"),
        expected=EXPECTED,


rule benchmark:
    """Each kernel's speed, as a ratio to a baseline."""
    input:
        "results/benchmark/ratios.csv",


use rule experiment as time_kernels with:
    """Time on one thread, with the other cores kept idle."""
    output:
        "results/benchmark/ratios.csv",
    log:
        "results/benchmark/timing.log",
    threads: workflow.cores or 1
    params:
        **runs("report/benchmark", "pybsbl"),
