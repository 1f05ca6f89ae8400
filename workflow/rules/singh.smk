# Singh et al. 2014: under-sampled EEG by matrix completion, and its converter.

from leaneeg.papers.singh.methods import RATIOS

SINGH = RESULTS / "singh"
SINGH_CHUNKS = range(config["singh"]["chunks"])
OWN_TRIALS = SHEET.has_its_own_data("singh")
SINGH_PARTS = {"part": ["trials", "test_trials"], "chunk": SINGH_CHUNKS}
RECOVERIES = {
    "errors": each_recording(
        "singh", SINGH / "work/{recording}/errors_of_{part}_{chunk}.csv", **SINGH_PARTS
    ),
    "predictions": each_recording("singh", SINGH / "work/{recording}/predictions.csv"),
    "spectra": SINGH / "work/singular_values.csv",
}
METHOD_RATIOS = config["singh"]["method_ratios"]
FURTHER_RATIOS = [ratio for ratio in METHOD_RATIOS if ratio not in RATIOS]
TEST_SCORES = SINGH / "work/{recording}/scores_{chunk}.csv"
COMPARISON.include(
    "singh",
    each_recording("singh", TEST_SCORES, chunk=SINGH_CHUNKS) * (FURTHER_RATIOS != METHOD_RATIOS),
    ours=bool(FURTHER_RATIOS),
    conditions=[f"{ratio:g}" for ratio in METHOD_RATIOS],
)


rule singh:
    """Figs. 1, 4 and 5, Tables I to III, the extras and the claims."""
    input:
        target("singh"),


use rule experiment as cut_trials with:
    """One recording's multichannel trials."""
    input:
        sources("singh"),
    output:
        trials=RESULTS / "trials/singh/{recording}-epo.fif",
        extent=extent("singh"),
    log:
        LOGS / "cut_trials/{recording}.log",
    priority: 1
    resources:
        mem_mb=3000,
        runtime=10,
    params:
        **runs("singh/cut_trials", "cue_window_s", "uncued_samples", "max_trials"),
        recording=recording("singh"),


use rule summary as model_converter with:
    """The behavioural converter's transient, spectrum and figures, and the system's power."""
    output:
        SINGH / "fig4_transient.csv",
        SINGH / "fig5_spectrum.csv",
        SINGH / "table1_converter.csv",
        SINGH / "extra_power.csv",
    log:
        LOGS / "model_converter.log",
    params:
        **functions("singh.converter_tables", "converter", "printed", "seed"),


use rule experiment as recover_trials with:
    """Under-sample a share of the trials, and recover them as the paper's tables need."""
    input:
        trials=RESULTS / "trials/singh/{recording}-epo.fif",
    output:
        errors=SINGH / "work/{recording}/errors_of_trials_{chunk}.csv",
        features=SINGH / "work/{recording}/features_of_trials_{chunk}.npz",
    log:
        LOGS / "recover_trials/{recording}-{chunk}.log",
    resources:
        mem_mb=1500,
        runtime=120,
    params:
        **runs(
            "singh/recover",
            *("masks", "chunks", "extra_trials", "reading_trials", "calibration_trials"),
            *("classifier_band_hz", "converter", "seed"),
            table1=PLAN.catalogue["singh"].printed["table1"],
            own_trials=OWN_TRIALS,
        ),
        recording=recording("singh"),


use rule experiment as recover_test_trials with:
    """A share of the test trials, recovered by each of our methods from the same samples."""
    input:
        trials=RESULTS / "trials/singh/{recording}-epo.fif",
    output:
        errors=SINGH / "work/{recording}/errors_of_test_trials_{chunk}.csv",
        features=SINGH / "work/{recording}/features_of_test_trials_{chunk}.npz",
        scores=TEST_SCORES,
    log:
        LOGS / "recover_test_trials/{recording}-{chunk}.log",
    resources:
        mem_mb=1500,
        runtime=120,
    params:
        **runs(
            "singh/recover_test_trials",
            "chunks",
            "calibration_trials",
            "classifier_band_hz",
            "seed",
        ),
        recording=recording("singh"),


use rule experiment as score_on_trials with:
    """A user's method on one recording's test trials; or ours, at ratios that the paper lacks."""
    input:
        trials=RESULTS / "trials/singh/{recording}-epo.fif",
    output:
        scores=COMPARISON.scores("singh"),
    log:
        LOGS / "methods/singh/{method}/{recording}.log",
    priority: 2
    resources:
        mem_mb=3000,
        runtime=480,
    params:
        **runs("singh/score_methods", "calibration_trials", "seed"),
        methods=methods_of("singh"),
        ratios=lambda wildcards: FURTHER_RATIOS if wildcards.method == OURS else METHOD_RATIOS,
        recording=recording("singh"),


use rule experiment as classify_trials with:
    """Corona on the original trials and on each recovery of them."""
    input:
        trials=RESULTS / "trials/singh/{recording}-epo.fif",
        features=expand(
            (SINGH / "work/{{recording}}/features_of_{part}_{chunk}.npz").as_posix(), **SINGH_PARTS
        ),
    output:
        predictions=SINGH / "work/{recording}/predictions.csv",
    log:
        LOGS / "classify_trials/{recording}.log",
    params:
        **runs(
            "singh/classify", "classifier_band_hz", "reading_trials", "seed", own_trials=OWN_TRIALS
        ),
        recording=recording("singh"),


use rule summary as decompose_trials with:
    """Each test trial's singular values."""
    input:
        trials=each_recording("singh", RESULTS / "trials/singh/{recording}-epo.fif"),
    output:
        spectra=SINGH / "work/singular_values.csv",
    log:
        LOGS / "decompose_trials.log",
    params:
        **runs("singh/decompose", "seed"),
        recordings=recordings("singh"),


use rule summary as average_singular_values with:
    """The data of Fig. 1."""
    input:
        spectra=RECOVERIES["spectra"],
    output:
        SINGH / "fig1_singular_values.csv",
    log:
        LOGS / "average_singular_values.log",
    params:
        **functions("singh.tables"),


use rule summary as summarise_recovery with:
    """Errors by method, beside the paper's."""
    input:
        errors=RECOVERIES["errors"],
        spectra=RECOVERIES["spectra"],
    output:
        SINGH / "table2_nmse.csv",
        SINGH / "extra_methods.csv",
        SINGH / "extra_through_converter.csv",
        SINGH / "extra_gp.csv",
        SINGH / "extra_masks.csv",
        SINGH / "extra_when_completion_wins.csv",
    log:
        LOGS / "summarise_recovery.log",
    params:
        **functions("singh.tables", "printed", own_trials=OWN_TRIALS),


use rule summary as summarise_classification with:
    """Accuracies by method, beside the paper's."""
    input:
        predictions=RECOVERIES["predictions"],
    output:
        SINGH / "table3_accuracy.csv",
    log:
        LOGS / "summarise_classification.log",
    params:
        **functions("singh.tables", "printed", own_trials=OWN_TRIALS),


use rule experiment as recover_one_trace with:
    """One channel, beside each method's recovery of it."""
    input:
        trials=first_judged("singh", RESULTS / "trials/singh/{recording}-epo.fif"),
    output:
        trace=SINGH / "extra_trace.csv",
    log:
        LOGS / "recover_one_trace.log",
    params:
        **runs("singh/trace", "seed"),
        recording=pictured("singh"),


use rule summary as judge_singh with:
    """Measure each claim, and give it a verdict."""
    input:
        **RECOVERIES,
        claims=claims_file("singh"),
        circuit=SINGH / "table1_converter.csv",
    output:
        **verdicts("singh"),
    log:
        LOGS / "judge_singh.log",
    params:
        **claims("singh", "printed", "converter", own_trials=OWN_TRIALS),
