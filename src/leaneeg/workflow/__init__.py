"""What the Snakefile and its scripts lean on. It never imports Snakemake."""
