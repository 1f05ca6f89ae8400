# Singh et al. 2014: under-sampled EEG by matrix completion, and its converter.

SINGH = RESULTS / "singh"


rule singh:
    """Figs. 1, 4 and 5, Tables I to III, the extras and the claims."""
    input:
        target("singh"),


rule model_converter:
    """The behavioural converter's transient, spectrum and figures, and the system's power."""
    output:
        converter=SINGH / "work/converter.json",
        transient=SINGH / "fig4_transient.csv",
        spectrum=SINGH / "fig5_spectrum.csv",
        summary=SINGH / "table1_converter.csv",
        power=SINGH / "extra_power.csv",
    log:
        LOGS / "model_converter.log",
    localrule: True
    conda:
        ENVIRONMENT
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        code=PLAN.code("singh/converter"),
        singh=PLAN.settings("singh", "converter"),
        printed=PLAN.catalogue["singh"]["printed"]["table1"],
        seed=config["seed"],
    script:
        "../../scripts/singh/converter.py"


rule recover_trials:
    """Under-sample a share of the trials, and recover them by every method."""
    input:
        trials=RESULTS / "trials/singh/{recording}-epo.fif",
        converter=SINGH / "work/converter.json",
    output:
        errors=SINGH / "work/{recording}/errors_{chunk}.csv",
        features=SINGH / "work/{recording}/features_{chunk}.npz",
    log:
        LOGS / "recover_trials/{recording}-{chunk}.log",
    conda:
        ENVIRONMENT
    resources:
        mem_mb=1500,
        runtime=120,
    params:
        code=PLAN.code("singh/recover_chunk"),
        recording=recording("singh"),
        singh=PLAN.settings("singh", "masks", "chunks", "calibration_trials", "classifier_band_hz"),
        seed=config["seed"],
    script:
        "../../scripts/singh/recover_chunk.py"


rule classify_trials:
    """Corona on the original trials and on each recovery of them."""
    input:
        trials=RESULTS / "trials/singh/{recording}-epo.fif",
        features=expand(
            str(SINGH / "work/{{recording}}/features_{chunk}.npz"),
            chunk=range(config["singh"]["chunks"]),
        ),
    output:
        SINGH / "work/{recording}/predictions.csv",
    log:
        LOGS / "classify_trials/{recording}.log",
    conda:
        ENVIRONMENT
    resources:
        mem_mb=2000,
        runtime=30,
    params:
        code=PLAN.code("singh/classify"),
        recording=recording("singh"),
        singh=PLAN.settings("singh", "classifier_band_hz"),
    script:
        "../../scripts/singh/classify.py"


rule decompose_trials:
    """Each test trial's singular values."""
    input:
        each_recording("singh", RESULTS / "trials/singh/{recording}-epo.fif"),
    output:
        trials=SINGH / "work/singular_values.csv",
        mean=SINGH / "fig1_singular_values.csv",
    log:
        LOGS / "decompose_trials.log",
    localrule: True
    conda:
        ENVIRONMENT
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        code=PLAN.code("singh/singular_values"),
        columns=[r.columns for r in PLAN.recordings("singh").values()],
    script:
        "../../scripts/singh/singular_values.py"


rule summarise_recovery:
    """Errors and accuracies by method, beside the paper's."""
    input:
        errors=each_recording(
            "singh",
            SINGH / "work/{recording}/errors_{chunk}.csv",
            chunk=range(config["singh"]["chunks"]),
        ),
        predictions=each_recording("singh", SINGH / "work/{recording}/predictions.csv"),
    output:
        trials=SINGH / "work/errors.csv",
        nmse=SINGH / "table2_nmse.csv",
        accuracy=SINGH / "table3_accuracy.csv",
        methods=SINGH / "extra_methods.csv",
        converter=SINGH / "extra_through_converter.csv",
        gp=SINGH / "extra_gp.csv",
    log:
        LOGS / "summarise_recovery.log",
    localrule: True
    conda:
        ENVIRONMENT
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        code=PLAN.code("singh/summarise"),
        printed=PLAN.catalogue["singh"]["printed"],
    script:
        "../../scripts/singh/summarise.py"


rule judge_singh:
    """Measure each claim, and give it a verdict."""
    input:
        claims=claims_file("singh"),
        errors=SINGH / "work/errors.csv",
        singular_values=SINGH / "work/singular_values.csv",
        converter=SINGH / "table1_converter.csv",
        predictions=each_recording("singh", SINGH / "work/{recording}/predictions.csv"),
    output:
        report(
            SINGH / "claims.csv",
            caption="../report/claims.rst",
            category="singh",
            labels={"item": "claims"},
        ),
    log:
        LOGS / "judge_singh.log",
    localrule: True
    conda:
        ENVIRONMENT
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        code=PLAN.code("singh/claims"),
        judged=PLAN.judged_labels("singh"),
        evidence=PLAN.evidence("singh"),
        printed=PLAN.catalogue["singh"]["printed"]["table1"],
    script:
        "../../scripts/singh/claims.py"
