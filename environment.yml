# conda env create -f environment.yml && conda activate leaneeg && pip install --no-deps -e .
name: leaneeg
channels: [conda-forge, bioconda, nodefaults]
dependencies:
  - python>=3.11
  - pip
  - h5py>=3.11
  - jinja2>=3.1
  - jsonschema>=4.18
  - matplotlib>=3.9
  - mne>=1.13
  - numpy>=2.0
  - pandas>=3.0
  - pymatreader>=1.0
  - pyyaml>=6.0
  - rdata>=1.0
  - requests>=2.32
  - scikit-learn>=1.6
  - scipy>=1.15
  - seaborn>=0.13
  - snakemake>=9.27
  - snakemake-executor-plugin-slurm>=2.8
  - statsmodels>=0.14
  - threadpoolctl>=3.5
