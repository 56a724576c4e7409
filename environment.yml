# For conda users:  conda env create -f environment.yml,  conda activate mechlib,  mechlib lab
# A test keeps this list in step with pyproject.toml.
name: mechlib
channels:
  - conda-forge
  - nodefaults
dependencies:
  - python>=3.11
  - ipykernel>=7
  - ipywidgets>=8.1
  - jupyterlab>=4.4
  - latex2mathml>=3.77
  - lazy-loader>=0.4
  - markdown-it-py>=3
  - matplotlib>=3.9
  - nbval>=0.11
  - numpy>=2.0
  - openpyxl>=3.1
  - pillow>=10
  - pint>=0.24
  - rich>=13
  - scikit-fem>=10
  - scipy>=1.13
  - shapely>=2.1
  - sympy>=1.13
  - voila>=0.5.8
  - pip
  - pip:
      - --editable .
