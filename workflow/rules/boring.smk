# Boring et al. 2016: hierarchical referencing on real EEG.

BORING = RESULTS / "boring"


rule boring:
    """Figs. 1 to 3, the extras and the claims."""
    input:
        target("boring"),


rule prepare_scalp:
    """Reference, filter and clean a high-density recording."""
    input:
        sources("boring"),
    output:
        BORING / "work/{recording}/scalp.npz",
    log:
        LOGS / "prepare_scalp/{recording}.log",
    conda:
        ENVIRONMENT
    resources:
        mem_mb=2000,
        runtime=15,
    params:
        code=PLAN.code("boring/prepare"),
        recording=recording("boring"),
        boring=PLAN.settings("boring", "band_hz", "noisy_channel", "artefact"),
    script:
        "../../scripts/boring/prepare.py"


rule correlate_electrode_pairs:
    """Correlation, bit saving and angle of every electrode pair, and their trends."""
    input:
        BORING / "work/{recording}/scalp.npz",
    output:
        pairs=BORING / "work/{recording}/pairs.csv",
        draws=BORING / "work/{recording}/draws.csv",
    log:
        LOGS / "correlate_electrode_pairs/{recording}.log",
    conda:
        ENVIRONMENT
    resources:
        mem_mb=1500,
        runtime=10,
    params:
        code=PLAN.code("boring/correlate_pairs"),
        recording=recording("boring"),
        boring=PLAN.settings("boring", "window_s", "windows", "nearest_pairs", "target_angle_rad"),
        seed=config["seed"],
    script:
        "../../scripts/boring/correlate_pairs.py"


rule reference_through_trees:
    """Pass the signals through three referencing trees, at several resolutions."""
    input:
        first_judged("boring", BORING / "work/{recording}/scalp.npz"),
    output:
        tree=BORING / "fig1_referencing_tree.csv",
        bits=BORING / "extra_tree_bits.csv",
    log:
        LOGS / "reference_through_trees.log",
    conda:
        ENVIRONMENT
    resources:
        mem_mb=1500,
        runtime=10,
    params:
        code=PLAN.code("boring/pass_through_trees"),
        columns=[r.columns for r in PLAN.judged("boring")[:1]],
    script:
        "../../scripts/boring/pass_through_trees.py"


rule summarise_electrode_pairs:
    """Bin and fit the pairs, and set the recordings side by side."""
    input:
        pairs=first_judged("boring", BORING / "work/{recording}/pairs.csv"),
        draws=each_recording("boring", BORING / "work/{recording}/draws.csv"),
    output:
        correlation=BORING / "fig2_correlation.csv",
        pairs=BORING / "fig2_correlation_pairs.csv",
        saving=BORING / "fig3_bit_saving.csv",
        lines=BORING / "fig3_bit_saving_lines.csv",
        recordings=BORING / "extra_recordings.csv",
    log:
        LOGS / "summarise_electrode_pairs.log",
    localrule: True
    conda:
        ENVIRONMENT
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        code=PLAN.code("boring/summarise_pairs"),
        boring=PLAN.settings("boring", "nearest_pairs", "target_angle_rad"),
    script:
        "../../scripts/boring/summarise_pairs.py"


rule model_correlation:
    """Correlation against angle in the head model, and what sensor noise does to the saving."""
    output:
        theory=BORING / "fig2_correlation_theory.csv",
        floor=BORING / "extra_noise_floor.csv",
    log:
        LOGS / "model_correlation.log",
    localrule: True
    conda:
        ENVIRONMENT
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        code=PLAN.code("boring/model_correlation"),
        head=config["head"],
    script:
        "../../scripts/boring/model_correlation.py"


rule judge_boring:
    """Measure each claim, and give it a verdict."""
    input:
        claims=claims_file("boring"),
        draws=each_recording("boring", BORING / "work/{recording}/draws.csv"),
    output:
        report(
            BORING / "claims.csv",
            caption="../report/claims.rst",
            category="boring",
            labels={"item": "claims"},
        ),
    log:
        LOGS / "judge_boring.log",
    localrule: True
    conda:
        ENVIRONMENT
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        code=PLAN.code("boring/claims"),
        judged=PLAN.judged_labels("boring"),
        evidence=PLAN.evidence("boring"),
        head=config["head"],
    script:
        "../../scripts/boring/claims.py"
