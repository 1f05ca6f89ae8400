# Krusienski, Townsend and Sellers: a P300 speller on one bit.

KRUSIENSKI = RESULTS / "krusienski"
SPELLERS = {
    "spelled": each_recording("krusienski", KRUSIENSKI / "work/{recording}/spelled.csv"),
    "detected": each_recording("krusienski", KRUSIENSKI / "work/{recording}/detected.csv"),
}
SPELLER_KEYS = "channels band_hz filter_order epoch_s feature_hz swlda bits range_rule".split()
SPELLER_SCORES = KRUSIENSKI / "work/{recording}/scores.csv"
COMPARISON.include("krusienski", each_recording("krusienski", SPELLER_SCORES), ours=False)


rule krusienski:
    """Figs. 1 to 4, Table I, the extras and the claims."""
    input:
        target("krusienski"),


use rule experiment as score_speller with:
    """Train and test one subject's speller at every bit depth, in every condition."""
    input:
        sources("krusienski"),
    output:
        spelled=KRUSIENSKI / "work/{recording}/spelled.csv",
        detected=KRUSIENSKI / "work/{recording}/detected.csv",
        scores=SPELLER_SCORES,
        extent=extent("krusienski"),
    log:
        LOGS / "score_speller/{recording}.log",
    resources:
        mem_mb=2500,
        runtime=30,
    params:
        **runs("krusienski/score", *SPELLER_KEYS, "added_mains"),
        recording=recording("krusienski"),


use rule experiment as score_in_speller with:
    """A user's quantiser or classifier in one subject's speller, at every bit depth."""
    input:
        sources("krusienski"),
    output:
        scores=COMPARISON.scores("krusienski"),
    log:
        LOGS / "methods/krusienski/{method}/{recording}.log",
    priority: 2
    resources:
        mem_mb=4000,
        runtime=480,
    params:
        **runs("krusienski/score_methods", *SPELLER_KEYS, "seed"),
        methods=methods_of("krusienski"),
        recording=recording("krusienski"),


use rule experiment as average_responses with:
    """One person's EEG and mean responses, at twelve bits and at one."""
    input:
        PLAN.sources.of(SHEET.pictured("krusienski")),
    output:
        curves=KRUSIENSKI / "extra_p300.csv",
    log:
        LOGS / "average_responses.log",
    resources:
        mem_mb=2500,
        runtime=10,
    params:
        **runs(
            "krusienski/responses", "channels", "band_hz", "filter_order", "epoch_s", "range_rule"
        ),
        recording=pictured("krusienski"),


use rule summary as summarise_spellers with:
    """Accuracy by depth, sequences and condition, with intervals."""
    input:
        **SPELLERS,
    output:
        KRUSIENSKI / "fig3_single_trial.csv",
        KRUSIENSKI / "fig4_sequences.csv",
        KRUSIENSKI / "table1_accuracy.csv",
        KRUSIENSKI / "extra_recordings.csv",
        KRUSIENSKI / "extra_range_rules.csv",
        KRUSIENSKI / "extra_classifiers.csv",
        KRUSIENSKI / "extra_mains.csv",
        KRUSIENSKI / "extra_delta_modulation.csv",
        KRUSIENSKI / "extra_delta_modulation_people.csv",
        KRUSIENSKI / "extra_delta_modulation_gains.csv",
        KRUSIENSKI / "extra_paired_losses.csv",
    log:
        LOGS / "summarise_spellers.log",
    params:
        **functions("krusienski.tables", "range_rule", "printed"),


use rule summary as lay_out_speller with:
    """The matrix of letters, and the montage."""
    output:
        KRUSIENSKI / "fig1_matrix.csv",
        KRUSIENSKI / "fig2_montage.csv",
    log:
        LOGS / "lay_out_speller.log",
    params:
        **functions("krusienski.illustrations", "channels"),


use rule experiment as decode_band_power with:
    """One person's motor trials, decoded from band power at every bit depth."""
    input:
        sources("bandpower"),
    output:
        trials=KRUSIENSKI / "work/{recording}/band_power.csv",
        extent=extent("bandpower"),
    log:
        LOGS / "decode_band_power/{recording}.log",
    params:
        **runs(
            "krusienski/band_power",
            *("bits", "band_hz", "filter_order", "rhythm_hz"),
            cut=PLAN.settings("singh", "cue_window_s", "uncued_samples"),
        ),
        recording=recording("bandpower"),


use rule summary as summarise_band_power with:
    """Its accuracy over all people."""
    input:
        trials=each_recording("bandpower", KRUSIENSKI / "work/{recording}/band_power.csv"),
    output:
        KRUSIENSKI / "extra_band_power.csv",
    log:
        LOGS / "summarise_band_power.log",
    params:
        **functions("krusienski.tables"),


use rule summary as judge_krusienski with:
    """Measure each claim, and give it a verdict."""
    input:
        **SPELLERS,
        claims=claims_file("krusienski"),
    output:
        **verdicts("krusienski"),
    log:
        LOGS / "judge_krusienski.log",
    params:
        **claims("krusienski", "range_rule", "printed"),
