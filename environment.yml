# conda env create -f environment.yml && conda activate leaneeg && pip install --no-deps -e .
# The -base and -minimal packages are the libraries alone. `snakemake` would forbid pandas 3, and
# `mne` would bring Qt, VTK and Jupyter.
name: leaneeg
channels: [conda-forge, bioconda, nodefaults]
dependencies:
  - python>=3.11,<3.15
  - filelock>=3.16
  - h5py>=3.11
  - jinja2>=3.1
  - jsonschema>=4.18
  - matplotlib-base>=3.9
  - mne-base>=1.13
  - numpy>=2.4.5
  - pandas>=3.0
  - psutil>=5.9.4
  - pygments
  - pymatreader>=1.0
  - pyriemann>=0.7
  - pysoundfile>=0.13
  - pywavelets>=1.6
  - pyxdf>=1.17
  - pyyaml>=6.0.3
  - rdata>=1.0
  - requests>=2.32.2
  - rich>=13.0
  - scikit-learn>=1.6
  - scipy>=1.15
  - seaborn-base>=0.13.2
  - snakemake-executor-plugin-slurm>=2.8 # leave this out on Windows
  - snakemake-interface-logger-plugins>=2.1,<3
  - snakemake-minimal>=9.27,<10
  - threadpoolctl>=3.5
  - pip
  - pip:
      - constriction>=0.4
