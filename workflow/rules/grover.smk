# Grover and Venkatesh: an information-theoretic view of EEG sensing.

GROVER = RESULTS / "grover"


rule grover:
    """Figs. 1 to 13, the extras and the claims."""
    input:
        target("grover"),


rule illustrate_spheres:
    """The data of the explanatory figures: waves, harmonics, shells, grids and trees."""
    output:
        waves=GROVER / "fig1_low_pass.csv",
        harmonics=GROVER / "fig2_harmonics.csv",
        shells=GROVER / "fig3_shells.csv",
        spacing=GROVER / "fig9_spacing.csv",
        grids=GROVER / "fig9_spacing_grids.csv",
        trees=GROVER / "fig12_trees.csv",
    log:
        LOGS / "illustrate_spheres.log",
    localrule: True
    conda:
        ENVIRONMENT
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        code=PLAN.code("grover/illustrate"),
        head=config["head"],
    script:
        "../../scripts/grover/illustrate.py"


rule compute_spatial_spectra:
    """The transfer function, energy by degree, and the spatial Nyquist rate."""
    output:
        approximation=GROVER / "fig4_approximation.csv",
        transfer=GROVER / "fig5_transfer.csv",
        cumulative=GROVER / "fig6_cumulative_energy.csv",
        noise=GROVER / "fig7_noise.csv",
        nyquist=GROVER / "extra_nyquist.csv",
    log:
        LOGS / "compute_spatial_spectra.log",
    localrule: True
    conda:
        ENVIRONMENT
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        code=PLAN.code("grover/spectra"),
        head=config["head"],
        grover=PLAN.settings("grover", "energy_share", "sensor_noise"),
    script:
        "../../scripts/grover/spectra.py"


rule bound_localisation_error:
    """The lower bound on localisation error, under sensor noise and brain noise."""
    output:
        white=GROVER / "fig10_white_noise.csv",
        brain=GROVER / "fig11_brain_noise.csv",
    log:
        LOGS / "bound_localisation_error.log",
    localrule: True
    conda:
        ENVIRONMENT
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        code=PLAN.code("grover/bounds"),
        head=config["head"],
        grover=PLAN.settings("grover", "sensor_noise", "noise_radii_cm"),
    script:
        "../../scripts/grover/bounds.py"


rule build_lead_field:
    """The lead field of one sensor grid, reduced to the patterns that matter."""
    output:
        temp(GROVER / "work/lead_field_{sensors}.npy"),
    log:
        LOGS / "build_lead_field/{sensors}.log",
    conda:
        ENVIRONMENT
    resources:
        mem_mb=lambda wildcards: 700 + int(wildcards.sensors) // 2,
        runtime=30,
    params:
        code=PLAN.code("grover/lead_field"),
        grover=PLAN.settings(
            "grover",
            "psf_radii_cm",
            "psf_conductivities",
            "dipole_spacing_cm",
            "penalty",
            "weak_penalty",
        ),
    script:
        "../../scripts/grover/lead_field.py"


rule localise_sources:
    """Point-spread widths of the sources at one depth."""
    input:
        GROVER / "work/lead_field_{sensors}.npy",
    output:
        GROVER / "work/widths_{sensors}_{depth}.csv",
    log:
        LOGS / "localise_sources/{sensors}-{depth}.log",
    conda:
        ENVIRONMENT
    resources:
        mem_mb=lambda wildcards: 700 + int(wildcards.sensors) // 2,
        runtime=60,
    params:
        code=PLAN.code("grover/localise"),
        grover=PLAN.settings(
            "grover",
            "psf_radii_cm",
            "psf_conductivities",
            "dipole_spacing_cm",
            "penalty",
            "weak_penalty",
            "l1_ratio",
            "psf_snr_db",
            "psf_sources",
        ),
        seed=config["seed"],
    script:
        "../../scripts/grover/localise.py"


rule summarise_point_spread:
    """Mean widths, with their intervals."""
    input:
        expand(
            str(GROVER / "work/widths_{sensors}_{depth}.csv"),
            sensors=config["grover"]["psf_sensors"],
            depth=config["grover"]["psf_depths_cm"],
        ),
    output:
        sources=GROVER / "work/widths.csv",
        paper=GROVER / "fig8_point_spread.csv",
        variants=GROVER / "extra_point_spread.csv",
    log:
        LOGS / "summarise_point_spread.log",
    localrule: True
    conda:
        ENVIRONMENT
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        code=PLAN.code("grover/summarise_widths"),
    script:
        "../../scripts/grover/summarise_widths.py"


rule search_referencing_trees:
    """What trees cost: on a random walk, and in the head model."""
    output:
        scaling=GROVER / "extra_rate_scaling.csv",
        search=GROVER / "extra_best_trees.csv",
    log:
        LOGS / "search_referencing_trees.log",
    localrule: True
    conda:
        ENVIRONMENT
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        code=PLAN.code("grover/trees"),
        head=config["head"],
        grover=PLAN.settings("grover", "tree_levels", "tree_sensors", "tree_budget_bits"),
    script:
        "../../scripts/grover/trees.py"


rule share_correlation:
    """Fig. 13 shows the same correlation as Boring et al.'s Fig. 2."""
    input:
        theory=BORING / "fig2_correlation_theory.csv",
        measured=BORING / "fig2_correlation.csv",
    output:
        theory=GROVER / "fig13_correlation.csv",
        measured=GROVER / "fig13_correlation_measured.csv",
    log:
        LOGS / "share_correlation.log",
    localrule: True
    conda:
        ENVIRONMENT
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        code=PLAN.code("grover/share_correlation"),
    script:
        "../../scripts/grover/share_correlation.py"


rule judge_grover:
    """Measure each claim, and give it a verdict."""
    input:
        claims=claims_file("grover"),
        approximation=GROVER / "fig4_approximation.csv",
        widths=GROVER / "work/widths.csv",
        spacing=GROVER / "fig9_spacing.csv",
        white=GROVER / "fig10_white_noise.csv",
        brain=GROVER / "fig11_brain_noise.csv",
        scaling=GROVER / "extra_rate_scaling.csv",
        search=GROVER / "extra_best_trees.csv",
    output:
        report(
            GROVER / "claims.csv",
            caption="../report/claims.rst",
            category="grover",
            labels={"item": "claims"},
        ),
    log:
        LOGS / "judge_grover.log",
    localrule: True
    conda:
        ENVIRONMENT
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        code=PLAN.code("grover/claims"),
        judged=PLAN.judged_labels("grover"),
        evidence=PLAN.evidence("grover"),
        head=config["head"],
        grover=PLAN.settings("grover", "energy_share"),
    script:
        "../../scripts/grover/claims.py"
