# Snakemake finds this by itself, beside the Snakefile.
cores: all
rerun-incomplete: true
# The workflow takes its own lock, which a killed run does not leave behind.
nolock: true
scheduler: greedy
quiet: [reason, host]
# One paper's missing data set or failed job does not stop the others.
keep-going: true
