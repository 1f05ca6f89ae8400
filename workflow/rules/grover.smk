# Grover and Venkatesh: an information-theoretic view of EEG sensing.

GROVER = RESULTS / "grover"
LEAD_FIELD = ("psf_radii_cm", "psf_conductivities", "dipole_spacing_cm", "penalty", "weak_penalty")
PLOTTED = [
    item for item, entry in ITEMS["grover"].entries.items() if "theirs" in entry.get("draws", [])
]
WIDTHS = expand(
    str(GROVER / "work/widths_{sensors}_{depth}.csv"),
    sensors=config["grover"]["psf_sensors"],
    depth=config["grover"]["psf_depths_cm"],
)


rule grover:
    """Figs. 1 to 13, the extras and the claims."""
    input:
        target("grover"),


use rule summary as illustrate_spheres with:
    """The data of the explanatory figures: waves, harmonics, shells, grids and trees."""
    output:
        GROVER / "fig1_low_pass.csv",
        GROVER / "fig2_harmonics.csv",
        GROVER / "fig3_shells.csv",
        GROVER / "fig9_spacing.csv",
        GROVER / "fig9_spacing_grids.csv",
        GROVER / "fig12_trees.csv",
    log:
        LOGS / "illustrate_spheres.log",
    params:
        **functions("grover.illustrations", "head"),


use rule summary as compute_spatial_spectra with:
    """The transfer function, energy by degree, and the spatial Nyquist rate."""
    output:
        GROVER / "fig4_approximation.csv",
        GROVER / "fig5_transfer.csv",
        GROVER / "fig6_cumulative_energy.csv",
        GROVER / "fig7_noise.csv",
        GROVER / "extra_nyquist.csv",
    log:
        LOGS / "compute_spatial_spectra.log",
    params:
        **functions("grover.spectra", "head", "energy_share"),


use rule summary as compare_spectra_with_plots with:
    """Those spectra beside the values of the authors' own plots."""
    output:
        GROVER / "fig5_transfer_theirs.csv",
        GROVER / "fig6_cumulative_energy_theirs.csv",
        GROVER / "fig7_noise_theirs.csv",
    log:
        LOGS / "compare_spectra_with_plots.log",
    params:
        **functions("grover.against_plots", "head", "energy_share", "printed"),


use rule summary as bound_localisation_error with:
    """The lower bound on localisation error, under sensor noise and brain noise."""
    output:
        GROVER / "fig10_white_noise.csv",
        GROVER / "fig11_brain_noise.csv",
    log:
        LOGS / "bound_localisation_error.log",
    params:
        **functions("grover.bounds", "head", "sensor_noise", "noise_radii_cm"),


use rule experiment as build_lead_field with:
    """The lead field of one sensor grid, reduced to the patterns that matter."""
    output:
        temp(GROVER / "work/lead_field_{sensors}.npy"),
    log:
        LOGS / "build_lead_field/{sensors}.log",
    resources:
        mem_mb=lambda wildcards: 700 + int(wildcards.sensors) // 3,
        runtime=30,
    params:
        **runs("grover/lead_field", *LEAD_FIELD),


use rule experiment as localise_sources with:
    """Point-spread widths of the sources at one depth."""
    input:
        field=GROVER / "work/lead_field_{sensors}.npy",
    output:
        widths=GROVER / "work/widths_{sensors}_{depth}.csv",
    log:
        LOGS / "localise_sources/{sensors}-{depth}.log",
    resources:
        mem_mb=lambda wildcards: 700 + int(wildcards.sensors) // 3,
        runtime=60,
    params:
        **runs(
            "grover/localise",
            *LEAD_FIELD,
            *("l1_ratio", "psf_snr_db", "psf_sources", "psf_variant_sources", "seed"),
        ),


use rule summary as summarise_point_spread with:
    """Mean widths, with their intervals."""
    input:
        widths=WIDTHS,
    output:
        GROVER / "fig8_point_spread.csv",
        GROVER / "extra_point_spread.csv",
    log:
        LOGS / "summarise_point_spread.log",
    params:
        **functions("grover.tables"),


use rule summary as compare_widths_with_plot with:
    """Those widths beside the values of the authors' own plot."""
    input:
        means=GROVER / "fig8_point_spread.csv",
    output:
        GROVER / "fig8_point_spread_theirs.csv",
    log:
        LOGS / "compare_widths_with_plot.log",
    params:
        **functions("grover.against_plots", "printed"),


use rule summary as search_referencing_trees with:
    """What trees cost: on a random walk, and in the head model."""
    output:
        GROVER / "extra_rate_scaling.csv",
        GROVER / "extra_best_trees.csv",
    log:
        LOGS / "search_referencing_trees.log",
    params:
        **functions("grover.trees", "head", "tree_levels", "tree_sensors", "tree_budget_bits"),


use rule summary as share_correlation with:
    """Fig. 13 shows the same correlation as Boring et al.'s Fig. 2."""
    input:
        theory=BORING / "fig2_correlation_theory.csv",
        measured=BORING / "fig2_correlation.csv",
        theirs=BORING / "fig2_correlation_theirs.csv",
    output:
        GROVER / "fig13_correlation.csv",
        GROVER / "fig13_correlation_measured.csv",
        GROVER / "fig13_correlation_theirs.csv",
    log:
        LOGS / "share_correlation.log",
    params:
        **functions("grover.tables"),


use rule summary as gather_plotted_points with:
    """Every point of the authors' plots, beside ours."""
    input:
        points=[GROVER / f"{item}_theirs.csv" for item in PLOTTED],
    output:
        GROVER / "extra_against_plots.csv",
    log:
        LOGS / "gather_plotted_points.log",
    params:
        **functions("grover.against_plots"),


use rule summary as judge_grover with:
    """Measure each claim, and give it a verdict."""
    input:
        claims=claims_file("grover"),
        widths=WIDTHS,
        spacing=GROVER / "fig9_spacing.csv",
        scaling=GROVER / "extra_rate_scaling.csv",
    output:
        **verdicts("grover"),
    log:
        LOGS / "judge_grover.log",
    params:
        **claims(
            "grover", "head", "energy_share", "sensor_noise", "tree_levels", "tree_budget_bits"
        ),
