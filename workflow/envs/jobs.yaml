# For --sdm conda. Jobs need only the libraries, since scripts/run_module.py brings reanova itself.
# NumPy, SciPy and numba decide the counts. They are pinned, because only an edit here reruns the simulations.
# They have the versions of requirements.lock, as far as conda-forge has them; a test allows only the patch to differ.
channels:
  - conda-forge
dependencies:
  - python>=3.11
  - jinja2>=3.1
  - jsonschema>=4.23
  - matplotlib>=3.10
  - numba==0.68.0
  - numpy==2.4.6
  - openpyxl>=3.1
  - pandas>=2.3
  - pillow>=10
  - platformdirs>=4.3
  - pyyaml>=6.0
  - scipy==1.17.1
  - tqdm>=4.67
