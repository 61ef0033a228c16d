name: reanova
channels:
  - conda-forge
  - bioconda
  - nodefaults
dependencies:
  - python>=3.11
  - jinja2>=3.1
  - jsonschema>=4.23
  - matplotlib>=3.10
  - numba>=0.62
  - numpy>=2.2
  - openpyxl>=3.1
  - pandas>=2.3
  - platformdirs>=4.3
  - pyyaml>=6.0
  - scipy>=1.16
  - snakemake>=9.14
  - tqdm>=4.67
  - pip
  - pip:
      - --editable .
