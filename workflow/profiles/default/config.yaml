# Snakemake finds this through the `profiles` link beside the Snakefile.
cores: all
rerun-incomplete: true
# The workflow takes its own lock, which a killed run does not leave behind.
nolock: true
scheduler: greedy
quiet: [reason, host]
