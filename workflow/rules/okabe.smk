# Okabe et al. 2022: normally distributed sampling intervals.

from leaneeg.frontend.multiplexer import Multiplexer

OKABE = RESULTS / "okabe"
MULTIPLEXER = without_traceback(
    Multiplexer,
    config["okabe"]["multiplexed_channels"],
    *config["okabe"]["interval_ms"],
    config["okabe"]["frame_ms"],
)
OKABE_CHUNKS = range(config["okabe"]["chunks"])
OKABE_WORK, SWEEP_PARTS = OKABE / "work/{recording}/{part}_{chunk}.csv", ["sweep", "compared"]
SWEEP, OTHER_SWEEPS, CONTROLS, BSBL_SCORES = (
    each_recording("okabe", OKABE_WORK, part=part, chunk=OKABE_CHUNKS)
    for part in (SWEEP_PARTS, "readings", "controls", "scores")
)
COMPARISON.include("okabe", BSBL_SCORES, ours=True)


rule okabe:
    """Figs. 2 to 7, Table 1, the extras and the claims."""
    input:
        target("okabe"),


use rule experiment as cut_frames with:
    """One channel's frames, and each BSBL setting's error on the calibration frames."""
    input:
        sources("okabe"),
    output:
        frames=OKABE / "work/{recording}/frames.npz",
        candidates=OKABE / "work/{recording}/settings.csv",
        filtered_candidates=OKABE / "work/{recording}/filtered_settings.csv",
        extent=extent("okabe"),
    log:
        LOGS / "cut_frames/{recording}.log",
    priority: 1
    params:
        **runs(
            "okabe/prepare",
            *("channel", "frame_ms", "calibration_frames", "frames"),
            *("atoms", "block_sizes", "iterations", "seed"),
            multiplexer=MULTIPLEXER,
        ),
        recording=recording("okabe"),


use rule experiment as sweep_sigma with:
    """A share of the grid of sigma and seeds, recovered by BSBL."""
    input:
        frames=OKABE / "work/{recording}/frames.npz",
        candidates=OKABE / "work/{recording}/settings.csv",
        filtered_candidates=OKABE / "work/{recording}/filtered_settings.csv",
    output:
        errors=OKABE / "work/{recording}/sweep_{chunk}.csv",
        readings=OKABE / "work/{recording}/readings_{chunk}.csv",
    log:
        LOGS / "sweep_sigma/{recording}-{chunk}.log",
    params:
        **runs("okabe/sweep", "sigma_step", "seeds", "chunks", "seed", multiplexer=MULTIPLEXER),
        recording=recording("okabe"),


use rule experiment as sweep_compared_sigmas with:
    """The rest of that grid, at whose sigmas methods are compared too."""
    input:
        frames=OKABE / "work/{recording}/frames.npz",
        candidates=OKABE / "work/{recording}/settings.csv",
    output:
        errors=OKABE / "work/{recording}/compared_{chunk}.csv",
        scores=OKABE / "work/{recording}/scores_{chunk}.csv",
    log:
        LOGS / "sweep_compared_sigmas/{recording}-{chunk}.log",
    params:
        **runs(
            "okabe/sweep_compared",
            "sigma_step",
            "seeds",
            "chunks",
            "seed",
            multiplexer=MULTIPLEXER,
        ),
        recording=recording("okabe"),


use rule experiment as score_on_frames with:
    """A user's method on one recording's frames; or ours, but for the sweep's BSBL."""
    input:
        frames=OKABE / "work/{recording}/frames.npz",
        candidates=OKABE / "work/{recording}/settings.csv",
    output:
        scores=COMPARISON.scores("okabe"),
    log:
        LOGS / "methods/okabe/{method}/{recording}.log",
    priority: 2
    resources:
        mem_mb=3000,
        runtime=480,
    params:
        **runs("okabe/score_methods", "seeds", "seed", multiplexer=MULTIPLEXER),
        methods=methods_of("okabe", without=["bsbl"]),
        recording=recording("okabe"),


use rule experiment as run_controls with:
    """A share of the frames, with other clocks and other recovery methods."""
    input:
        frames=OKABE / "work/{recording}/frames.npz",
        candidates=OKABE / "work/{recording}/settings.csv",
    output:
        errors=OKABE / "work/{recording}/controls_{chunk}.csv",
    log:
        LOGS / "run_controls/{recording}-{chunk}.log",
    params:
        **runs("okabe/controls", "control_seeds", "chunks", "seed", multiplexer=MULTIPLEXER),
        recording=recording("okabe"),


use rule summary as summarise_sweep with:
    """Mean errors by sigma, by recording and by BSBL setting."""
    input:
        sweep=each_featured("okabe", OKABE_WORK, part=SWEEP_PARTS, chunk=OKABE_CHUNKS),
        every_sweep=SWEEP,
        candidates=each_recording("okabe", OKABE / "work/{recording}/settings.csv"),
    output:
        OKABE / "fig5_nmse.csv",
        OKABE / "fig6_against_uniform.csv",
        OKABE / "fig6_against_uniform_claimed.csv",
        OKABE / "fig6_against_uniform_people.csv",
        OKABE / "extra_bsbl_settings.csv",
        OKABE / "extra_recordings.csv",
    log:
        LOGS / "summarise_sweep.log",
    params:
        **functions("okabe.tables"),


use rule summary as summarise_controls with:
    """Mean errors by clock and method."""
    input:
        controls=CONTROLS,
    output:
        OKABE / "extra_controls.csv",
    log:
        LOGS / "summarise_controls.log",
    params:
        **functions("okabe.tables"),


use rule summary as illustrate_schedules with:
    """Example schedules, the distributions of intervals, and the figures of merit."""
    output:
        OKABE / "fig2_interval.csv",
        OKABE / "fig3_distributions.csv",
        OKABE / "fig4_multiplexer.csv",
        OKABE / "fig7_series.csv",
        OKABE / "table1_figure_of_merit.csv",
    log:
        LOGS / "illustrate_schedules.log",
    params:
        **functions("okabe.tables", "printed", "seed", multiplexer=MULTIPLEXER),


use rule summary as judge_okabe with:
    """Measure each claim, and give it a verdict."""
    input:
        claims=claims_file("okabe"),
        sweep=SWEEP + OTHER_SWEEPS,
    output:
        **verdicts("okabe"),
    log:
        LOGS / "judge_okabe.log",
    params:
        **claims("okabe", "printed", multiplexer=MULTIPLEXER),
