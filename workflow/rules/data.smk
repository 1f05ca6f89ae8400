# Recordings: downloaded and verified, or simulated.


rule fetch:
    """Get every recording of the tier, and stop."""
    input:
        PLAN.all_sources(),


rule fetch_file:
    """Verify one file, after downloading it or copying it from the mirror."""
    output:
        PLAN.downloads / "{file}.verified",
    log:
        PLAN.downloads / "logs/{file}.log",
    localrule: True
    conda:
        ENVIRONMENT
    resources:
        mem_mb=3000,
        runtime=120,
    params:
        file=lambda wildcards: asdict(PLAN.remote(wildcards.file)),
    script:
        "../../scripts/data/fetch.py"


rule simulate_recording:
    """One of the demo tier's recordings."""
    output:
        RESULTS / "simulated/{kind}-{number}_raw.fif",
    log:
        LOGS / "simulate_recording/{kind}-{number}.log",
    localrule: True
    conda:
        ENVIRONMENT
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        code=PLAN.code("data/simulate"),
        seed=config["seed"],
    script:
        "../../scripts/data/simulate.py"


rule cut_trials:
    """Multichannel trials, for singh and for band-power decoding."""
    input:
        lambda wildcards: PLAN.sources(wildcards.kind, wildcards.recording),
    output:
        RESULTS / "trials/{kind}/{recording}-epo.fif",
    log:
        LOGS / "cut_trials/{recording}-{kind}.log",
    conda:
        ENVIRONMENT
    resources:
        mem_mb=4000,
        runtime=10,
    params:
        code=PLAN.code("data/cut_trials"),
        recording=lambda wildcards: PLAN.recording(wildcards.kind, wildcards.recording),
        singh=PLAN.settings("singh", "cue_window_s", "uncued_samples", "max_trials"),
    script:
        "../../scripts/data/cut_trials.py"
