name: reanova
channels:
  - conda-forge
dependencies:
  - python>=3.11
  # These come from conda-forge, so that the solver picks a Python that numba supports.
  - numba>=0.62
  - numpy>=2.2
  - scipy>=1.16
  # pip adds Snakemake and the other dependencies in pyproject.toml.
  - pip
  - pip:
      - --editable .
