"""The layout that the project was asked for, and the ways to install it."""

import ast
import doctest
import os
import shutil
import subprocess
import sys
import tomllib
from importlib import import_module

import pytest
import yaml
from helpers import COMMANDS, ROOT, SAMPLE, output

import ptb_args

PACKAGES = [each.parent for each in ROOT.glob("ptb_args/**/__init__.py")]


def test_the_top_level():
    assert all((ROOT / name).is_dir() for name in ("ptb_args", "headrules", "tests", "data"))
    assert all((ROOT / name).is_file() for name in ("pyproject.toml", "README.md"))
    assert SAMPLE == ROOT / "data/sample.mrg"
    assert not SAMPLE.is_symlink()
    assert not (ROOT / "ptb_args/data").exists()


def test_every_package_is_shipped():
    listed = tomllib.loads((ROOT / "pyproject.toml").read_text())["tool"]["setuptools"]["packages"]
    assert {*listed} == {"headrules", "ptb_args.data", *(".".join(each.relative_to(ROOT).parts) for each in PACKAGES)}


def test_a_wheel_made_from_the_sdist_runs_outside_the_checkout(tmp_path):
    source, site = tmp_path / "source", tmp_path / "site"
    shutil.copytree(ROOT, source, ignore=shutil.ignore_patterns(".*", "*.egg-info", "build", "__pycache__"))
    make_sdist = "import sys; from setuptools import build_meta; build_meta.build_sdist(sys.argv[1])"
    subprocess.run([sys.executable, "-c", make_sdist, tmp_path], cwd=source, capture_output=True, check=True)
    pip = [sys.executable, "-m", "pip", "wheel", "--quiet", "--no-deps", "--no-build-isolation", "-w", tmp_path]
    subprocess.run([*pip, next(tmp_path.glob("*.tar.gz"))], check=True)
    shutil.unpack_archive(next(tmp_path.glob("*.whl")), site, "zip")
    assert (site / "ptb_args/py.typed").exists()
    assert (site / "headrules/py.typed").exists()

    def installed(*arguments):
        return subprocess.run([sys.executable, *arguments], cwd=site, capture_output=True, check=True).stdout.decode()

    assert installed("-c", "from ptb_args.core.release import *; print(sample_path())").startswith(str(site))
    for command in [*([name] for name in COMMANDS), ["merge"], ["lexicon", "--rules", "refined"]]:
        assert installed("-m", "ptb_args", *command, "--sample") == output(*command, "--sample")
    for line in ("lexicon --reference --verb give", "valency --reference --verb give", "roles --sample"):
        assert installed("-m", "ptb_args", *line.split()) == output(*line.split())
    query = ("sql", "SELECT sum(count) FROM reference")
    assert installed("-m", "ptb_args", *query) == output(*query)
    assert "ptb_args = ptb_args.api.component" in next(site.glob("*.dist-info/entry_points.txt")).read_text()


@pytest.mark.parametrize("package", PACKAGES, ids=lambda path: path.name)
def test_a_package_opens_with_more_than_a_line_and_its_example_runs(package):
    module = import_module(".".join(package.relative_to(ROOT).parts))
    assert "\n\n" in module.__doc__
    example = doctest.DocTestParser().get_doctest(module.__doc__, dict(vars(module)), module.__name__, None, 0)
    assert doctest.DocTestRunner().run(example).failed == 0


def test_no_conditional_expression_holds_another():
    for path in [*ROOT.glob("ptb_args/**/*.py"), *ROOT.glob("headrules/*.py"), *ROOT.glob("scripts/*.py")]:
        for node in ast.walk(ast.parse(path.read_text())):
            if isinstance(node, ast.IfExp):
                assert sum(isinstance(each, ast.IfExp) for each in ast.walk(node)) == 1, f"{path}:{node.lineno}"


@pytest.mark.parametrize(
    ("wish", "step", "reason"),
    [("yes", "build_wheel", "is 1 or 0"), ("1", "build_editable", "leave out --editable")],
)
def test_a_compiled_build_that_cannot_be_made_fails_with_the_reason(tmp_path, wish, step, reason):
    for name in ("setup.py", "pyproject.toml"):
        shutil.copy(ROOT / name, tmp_path)
    command = [sys.executable, "-c", f"from setuptools import build_meta; build_meta.{step}('.')"]
    done = subprocess.run(command, cwd=tmp_path, env=os.environ | {"PTB_ARGS_COMPILE": wish}, capture_output=True)
    assert (done.returncode, reason in done.stderr.decode()) == (1, True)


def test_the_citation_agrees_with_the_package():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
    citation = yaml.safe_load((ROOT / "CITATION.cff").read_text())
    assert (citation["title"], citation["version"]) == (project["name"], ptb_args.__version__)
    assert (citation["abstract"], citation["license"]) == (project["description"], project["license"].split(" AND "))
    assert citation["authors"] == project["authors"]


def test_every_shipped_table_has_its_licence():
    listed = (ROOT / "data/LICENSES.md").read_text()
    files = [*ROOT.glob("ptb_args/**/*"), *ROOT.glob("headrules/*"), *ROOT.glob("data/*")]
    tables = [
        each.relative_to(ROOT) for each in files if each.suffix in (".tsv", ".txt", ".rules", ".gz", ".json", ".mrg")
    ]
    assert len(tables) > 15
    assert [each for each in tables if f"`{each.as_posix()}`" not in listed] == []
