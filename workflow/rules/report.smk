# The design study, the tier's report, the check and the benchmark.

STUDIED = SHEET.studied(PLAN.config["assess"]["paper"])
TOLERANCES = checking.tolerances_of(PLAN.catalogue)
CHECKED = checking.checked_files(PLAN, TOLERANCES)
COMPARED = [RESULTS / name for name in ("claims.csv", *CHECKED)]
COMPARED += [METHODS_SUCCEEDED] if PLAN.methods else []
BENCHMARK = RESULTS.parent / "benchmark"
LEFT_OUT = [paper.cited_as for paper in PLAN.catalogue.values() if paper.name not in PLAN.papers]
DEFINITIONS = [claims_file(paper) for paper in PLAN.papers]


use rule experiment as study_front_ends with:
    """The design study of `leaneeg assess`, on one of the tier's recordings."""
    input:
        PLAN.sources.of([STUDIED]) if STUDIED else [],
    output:
        designs=RESULTS / "assess/designs.csv",
        page=RESULTS / "assess/report.html",
        front=RESULTS / "assess/front.png",
        printable=RESULTS / "assess/front.pdf",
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


use rule summary as write_report with:
    """One page that says what holds, with its provenance and references."""
    input:
        results=[RESULTS / "claims.csv", *(f for p in PLAN.papers for f in ITEMS[p].outputs())],
        layouts=[file for p in PLAN.papers for file in ITEMS[p].layouts(ITEMS[p].entries)],
        definitions=DEFINITIONS,
        sources=all_sources(),
        study=[RESULTS / "assess/answer.txt", RESULTS / "assess/front.png"] if STUDIED else [],
    output:
        **pages(RESULTS),
    log:
        LOGS / "write_report.log",
    params:
        **reported(PLAN.papers, left_out=LEFT_OUT),


use rule summary as check with:
    """Fail if a claim, a headline table or a method's score has moved from the accepted one."""
    input:
        COMPARED,
    log:
        LOGS / "check.log",
    params:
        **runs("report/check", "data", tables=CHECKED, expected=checking.accepted_values(PLAN)),
        tolerances=TOLERANCES,


use rule summary as accept with:
    """Take this run's values and verdicts as the expected ones."""
    input:
        COMPARED,
    log:
        LOGS / "accept.log",
    params:
        **runs("report/accept", tables=CHECKED, expected=checking.own_values(PLAN)),
        tolerances=TOLERANCES,


rule benchmark:
    """Each kernel's speed, as a ratio to a baseline."""
    input:
        BENCHMARK / "ratios.csv",


use rule experiment as time_kernels with:
    """Time on one thread, with the other cores kept idle."""
    output:
        BENCHMARK / "ratios.csv",
    log:
        BENCHMARK / "logs/timing.log",
    threads: workflow.cores or 1
    params:
        **runs("report/benchmark", "pybsbl"),
