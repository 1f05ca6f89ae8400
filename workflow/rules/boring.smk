# Boring et al. 2016: hierarchical referencing on real EEG.

BORING = RESULTS / "boring"
CLEANING = ("band_hz", "noisy_channel", "artefact")
PAIRING = ("window_s", "windows", "nearest_pairs", "target_angle_rad", "seed")
NEAREST = {"nearest_angles_rad": PLAN.catalogue["boring"].printed["nearest_angles_rad"]}


rule boring:
    """Figs. 1 to 3, the extras and the claims."""
    input:
        target("boring"),


use rule experiment as prepare_scalp with:
    """Reference, filter and clean a high-density recording."""
    input:
        sources("boring"),
    output:
        scalp=BORING / "work/{recording}/scalp.npz",
        extent=extent("boring"),
    log:
        LOGS / "prepare_scalp/{recording}.log",
    resources:
        mem_mb=2500,
        runtime=30,
    params:
        **runs("boring/prepare", *CLEANING),
        recording=recording("boring"),


use rule experiment as correlate_electrode_pairs with:
    """Correlation, bit saving and angle of every electrode pair, and their trends."""
    input:
        scalp=BORING / "work/{recording}/scalp.npz",
    output:
        pairs=BORING / "work/{recording}/pairs.csv",
        draws=BORING / "work/{recording}/draws.csv",
    log:
        LOGS / "correlate_electrode_pairs/{recording}.log",
    params:
        **runs("boring/correlate_pairs", *PAIRING, **NEAREST),
        recording=recording("boring"),


use rule experiment as vary_pair_readings with:
    """The same trends under each other reading of what the paper leaves open."""
    input:
        sources("boring"),
        scalp=BORING / "work/{recording}/scalp.npz",
    output:
        draws=BORING / "work/{recording}/other_draws.csv",
    log:
        LOGS / "vary_pair_readings/{recording}.log",
    resources:
        mem_mb=3000,
        runtime=30,
    params:
        **runs("boring/vary_readings", *CLEANING, *PAIRING, "other_reference", **NEAREST),
        recording=recording("boring"),


use rule experiment as reference_through_trees with:
    """Pass the signals through three referencing trees, at several resolutions."""
    input:
        scalp=first_judged("boring", BORING / "work/{recording}/scalp.npz"),
    output:
        tree=BORING / "fig1_referencing_tree.csv",
        bits=BORING / "extra_tree_bits.csv",
    log:
        LOGS / "reference_through_trees.log",
    params:
        **runs("boring/pass_through_trees"),
        recording=pictured("boring"),


use rule summary as summarise_electrode_pairs with:
    """Bin and fit the pairs, and set the recordings side by side."""
    input:
        pairs=each_featured("boring", BORING / "work/{recording}/pairs.csv"),
        draws=each_recording("boring", BORING / "work/{recording}/draws.csv"),
    output:
        BORING / "fig2_correlation.csv",
        BORING / "fig2_correlation_pairs.csv",
        BORING / "fig2_correlation_theirs.csv",
        BORING / "extra_against_plots.csv",
        BORING / "fig3_bit_saving.csv",
        BORING / "fig3_bit_saving_lines.csv",
        BORING / "extra_recordings.csv",
    log:
        LOGS / "summarise_electrode_pairs.log",
    params:
        **functions("boring.tables", "target_angle_rad", "printed"),


use rule summary as model_correlation with:
    """Correlation against angle in the head model, and what sensor noise does to the saving."""
    output:
        BORING / "fig2_correlation_theory.csv",
        BORING / "extra_noise_floor.csv",
    log:
        LOGS / "model_correlation.log",
    params:
        **functions("boring.tables", "head"),


use rule summary as judge_boring with:
    """Measure each claim, and give it a verdict."""
    input:
        claims=claims_file("boring"),
        draws=each_recording(
            "boring", BORING / "work/{recording}/{table}.csv", table=["draws", "other_draws"]
        ),
    output:
        **verdicts("boring"),
    log:
        LOGS / "judge_boring.log",
    params:
        **claims("boring", "head", "target_angle_rad"),
