# Krusienski, Townsend and Sellers: a P300 speller on one bit.

KRUSIENSKI = RESULTS / "krusienski"


rule krusienski:
    """Figs. 1 to 4, Table I, the extras and the claims."""
    input:
        target("krusienski"),


rule score_speller:
    """Train and test one subject's speller at every bit depth, in every condition."""
    input:
        sources("krusienski"),
    output:
        spelled=KRUSIENSKI / "work/{recording}/spelled.csv",
        detected=KRUSIENSKI / "work/{recording}/detected.csv",
    log:
        LOGS / "score_speller/{recording}.log",
    conda:
        ENVIRONMENT
    resources:
        mem_mb=6000,
        runtime=30,
    params:
        code=PLAN.code("krusienski/score"),
        recording=recording("krusienski"),
        krusienski=PLAN.settings(
            "krusienski",
            "channels",
            "band_hz",
            "filter_order",
            "bits",
            "range_rule",
            "epoch_s",
            "feature_hz",
            "swlda",
            "added_mains",
        ),
    script:
        "../../scripts/krusienski/score.py"


rule summarise_spellers:
    """Accuracy by depth, sequences and condition, with intervals."""
    input:
        spelled=each_recording("krusienski", KRUSIENSKI / "work/{recording}/spelled.csv"),
        detected=each_recording("krusienski", KRUSIENSKI / "work/{recording}/detected.csv"),
    output:
        single_trial=KRUSIENSKI / "fig3_single_trial.csv",
        sequences=KRUSIENSKI / "fig4_sequences.csv",
        accuracy=KRUSIENSKI / "table1_accuracy.csv",
        recordings=KRUSIENSKI / "extra_recordings.csv",
        range_rules=KRUSIENSKI / "extra_range_rules.csv",
        classifiers=KRUSIENSKI / "extra_classifiers.csv",
        mains=KRUSIENSKI / "extra_mains.csv",
        losses=KRUSIENSKI / "extra_paired_losses.csv",
    log:
        LOGS / "summarise_spellers.log",
    localrule: True
    conda:
        ENVIRONMENT
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        code=PLAN.code("krusienski/summarise"),
        krusienski=PLAN.settings("krusienski", "range_rule"),
        printed=PLAN.catalogue["krusienski"]["printed"]["table1_average"],
    script:
        "../../scripts/krusienski/summarise.py"


rule lay_out_speller:
    """The matrix of letters, and the montage."""
    output:
        matrix=KRUSIENSKI / "fig1_matrix.csv",
        montage=KRUSIENSKI / "fig2_montage.csv",
    log:
        LOGS / "lay_out_speller.log",
    localrule: True
    conda:
        ENVIRONMENT
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        code=PLAN.code("krusienski/layout"),
        krusienski=PLAN.settings("krusienski", "channels"),
    script:
        "../../scripts/krusienski/layout.py"


rule decode_band_power:
    """Motor decoding from band power, at every bit depth."""
    input:
        each_recording("bandpower", RESULTS / "trials/bandpower/{recording}-epo.fif"),
    output:
        KRUSIENSKI / "extra_band_power.csv",
    log:
        LOGS / "decode_band_power.log",
    conda:
        ENVIRONMENT
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        code=PLAN.code("krusienski/band_power"),
        columns=[r.columns for r in PLAN.recordings("bandpower").values()],
        krusienski=PLAN.settings("krusienski", "bits", "band_hz", "filter_order", "rhythm_hz"),
    script:
        "../../scripts/krusienski/band_power.py"


rule judge_krusienski:
    """Measure each claim, and give it a verdict."""
    input:
        claims=claims_file("krusienski"),
        spelled=each_recording("krusienski", KRUSIENSKI / "work/{recording}/spelled.csv"),
        detected=each_recording("krusienski", KRUSIENSKI / "work/{recording}/detected.csv"),
    output:
        report(
            KRUSIENSKI / "claims.csv",
            caption="../report/claims.rst",
            category="krusienski",
            labels={"item": "claims"},
        ),
    log:
        LOGS / "judge_krusienski.log",
    localrule: True
    conda:
        ENVIRONMENT
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        code=PLAN.code("krusienski/claims"),
        judged=PLAN.judged_labels("krusienski"),
        evidence=PLAN.evidence("krusienski"),
        krusienski=PLAN.settings("krusienski", "range_rule"),
        printed=PLAN.catalogue["krusienski"]["printed"],
    script:
        "../../scripts/krusienski/claims.py"
