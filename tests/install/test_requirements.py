"""pyproject.toml, environment.yml and constraints.txt tell one story."""

import tomllib
from pathlib import Path

import yaml
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

ROOT = Path(__file__).parents[2]
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]


def test_conda_users_get_the_same_packages():
    *packages, through_pip = yaml.safe_load((ROOT / "environment.yml").read_text(encoding="utf-8"))["dependencies"]
    assert sorted(packages) == sorted([f"python{PROJECT['requires-python']}", "pip", *PROJECT["dependencies"]])
    assert through_pip == {"pip": ["--editable ."]}
    names = {Requirement(package).name for package in packages}
    assert names >= {"jupyterlab", "ipywidgets", "matplotlib", "numpy", "sympy", "nbval"}


def test_every_dependency_is_pinned_within_its_range():
    lines = (ROOT / "constraints.txt").read_text(encoding="utf-8").splitlines()
    pairs = (line.partition(";")[0].split("==") for line in lines if not line.startswith("#"))
    pins = {canonicalize_name(name): version for name, version in pairs}
    for group in [PROJECT["dependencies"], *PROJECT["optional-dependencies"].values()]:
        for requirement in map(Requirement, group):
            assert pins[canonicalize_name(requirement.name)] in requirement.specifier, requirement


def test_the_copyleft_programs_are_no_runtime_dependency():
    assert not {Requirement(package).name.lower() for package in PROJECT["dependencies"]} & {"pycba", "anastruct"}
