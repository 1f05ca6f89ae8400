# Okabe et al. 2022: normally distributed sampling intervals.

OKABE = RESULTS / "okabe"
MULTIPLEXER = [
    config["okabe"]["multiplexed_channels"],
    *config["okabe"]["interval_ms"],
    config["okabe"]["frame_ms"],
]


rule okabe:
    """Figs. 2 to 7, Table 1, the extras and the claims."""
    input:
        target("okabe"),


rule cut_frames:
    """One channel's frames, and each BSBL setting's error on the calibration frames."""
    input:
        sources("okabe"),
    output:
        frames=OKABE / "work/{recording}/frames.npz",
        settings=OKABE / "work/{recording}/settings.csv",
    log:
        LOGS / "cut_frames/{recording}.log",
    conda:
        ENVIRONMENT
    resources:
        mem_mb=1500,
        runtime=10,
    params:
        code=PLAN.code("okabe/prepare"),
        recording=recording("okabe"),
        okabe=PLAN.settings(
            "okabe",
            "channel",
            "calibration_frames",
            "frames",
            "atoms",
            "block_sizes",
            "iterations",
        ),
        multiplexer=MULTIPLEXER,
        seed=config["seed"],
    script:
        "../../scripts/okabe/prepare.py"


rule sweep_sigma:
    """A share of the grid of σ and seeds, recovered by BSBL."""
    input:
        frames=OKABE / "work/{recording}/frames.npz",
        settings=OKABE / "work/{recording}/settings.csv",
    output:
        OKABE / "work/{recording}/sweep_{chunk}.csv",
    log:
        LOGS / "sweep_sigma/{recording}-{chunk}.log",
    conda:
        ENVIRONMENT
    resources:
        mem_mb=1000,
        runtime=30,
    params:
        code=PLAN.code("okabe/sweep_chunk"),
        okabe=PLAN.settings("okabe", "sigma_step", "seeds", "chunks"),
        multiplexer=MULTIPLEXER,
        seed=config["seed"],
    script:
        "../../scripts/okabe/sweep_chunk.py"


rule run_controls:
    """A share of the seeds, with other clocks and other recovery methods."""
    input:
        frames=OKABE / "work/{recording}/frames.npz",
        settings=OKABE / "work/{recording}/settings.csv",
    output:
        OKABE / "work/{recording}/controls_{chunk}.csv",
    log:
        LOGS / "run_controls/{recording}-{chunk}.log",
    conda:
        ENVIRONMENT
    resources:
        mem_mb=1000,
        runtime=30,
    params:
        code=PLAN.code("okabe/controls_chunk"),
        okabe=PLAN.settings("okabe", "control_seeds", "chunks"),
        multiplexer=MULTIPLEXER,
        seed=config["seed"],
    script:
        "../../scripts/okabe/controls_chunk.py"


rule summarise_sweep:
    """Mean errors by σ, clock and method."""
    input:
        sweep=each_recording(
            "okabe",
            OKABE / "work/{recording}/sweep_{chunk}.csv",
            chunk=range(config["okabe"]["chunks"]),
        ),
        controls=each_recording(
            "okabe",
            OKABE / "work/{recording}/controls_{chunk}.csv",
            chunk=range(config["okabe"]["chunks"]),
        ),
        settings=each_recording("okabe", OKABE / "work/{recording}/settings.csv"),
    output:
        sweep=OKABE / "fig5_nmse.csv",
        zoom=OKABE / "fig6_against_uniform.csv",
        controls=OKABE / "extra_controls.csv",
        settings=OKABE / "extra_bsbl_settings.csv",
        recordings=OKABE / "extra_recordings.csv",
    log:
        LOGS / "summarise_sweep.log",
    localrule: True
    conda:
        ENVIRONMENT
    resources:
        mem_mb=1500,
        runtime=10,
    params:
        code=PLAN.code("okabe/summarise"),
    script:
        "../../scripts/okabe/summarise.py"


rule illustrate_schedules:
    """Example schedules, the distributions of intervals, and the figures of merit."""
    output:
        concept=OKABE / "fig2_interval.csv",
        distributions=OKABE / "fig3_distributions.csv",
        timing=OKABE / "fig4_multiplexer.csv",
        series=OKABE / "fig7_series.csv",
        merit=OKABE / "table1_figure_of_merit.csv",
    log:
        LOGS / "illustrate_schedules.log",
    localrule: True
    conda:
        ENVIRONMENT
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        code=PLAN.code("okabe/illustrate"),
        multiplexer=MULTIPLEXER,
        printed=PLAN.catalogue["okabe"]["printed"]["table1"],
        seed=config["seed"],
    script:
        "../../scripts/okabe/illustrate.py"


rule judge_okabe:
    """Measure each claim, and give it a verdict."""
    input:
        claims=claims_file("okabe"),
        sweep=each_recording(
            "okabe",
            OKABE / "work/{recording}/sweep_{chunk}.csv",
            chunk=range(config["okabe"]["chunks"]),
        ),
        merit=OKABE / "table1_figure_of_merit.csv",
    output:
        report(
            OKABE / "claims.csv",
            caption="../report/claims.rst",
            category="okabe",
            labels={"item": "claims"},
        ),
    log:
        LOGS / "judge_okabe.log",
    localrule: True
    conda:
        ENVIRONMENT
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        code=PLAN.code("okabe/claims"),
        judged=PLAN.judged_labels("okabe"),
        evidence=PLAN.evidence("okabe"),
        multiplexer=MULTIPLEXER,
    script:
        "../../scripts/okabe/claims.py"
