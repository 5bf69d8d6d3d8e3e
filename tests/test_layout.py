"""The layout that the project was asked for, and the ways to install it."""

import ast
import doctest
import os
import shutil
import subprocess
import sys
import tomllib
from collections import defaultdict
from importlib import import_module

import pytest
import yaml
from helpers import COMMANDS, ROOT, SAMPLE, output

import ptb_args

PACKAGES = [each.parent for each in ROOT.glob("ptb_args/**/__init__.py")]

# Each may import only from those in earlier lines, and from itself.
LAYERS = [
    "errors lazy limits release shipped",
    "workers drawing",
    "inputs",
    "treebank outputs",
    "english",
    "parsers",
    "from_deps",
    "corpus",
    "restore head_marking text_parsing",
    "frames deps",
    "roles",
    "occurrences predpatt extracting folder_writing",
    "index",
    "lexicon",
    "predicates alternations",
    "compare compat",
    "report",
    "cli public",
    "__init__ __main__",
]


def test_imports_point_one_way():
    level = {name: n for n, names in enumerate(LAYERS) for name in names.split()}
    for path in (ROOT / "ptb_args").rglob("*.py"):
        own = path.relative_to(ROOT / "ptb_args").parts[0].removesuffix(".py")
        modules = [node.module for node in ast.walk(ast.parse(path.read_text())) if isinstance(node, ast.ImportFrom)]
        for module in (each for each in modules if each.startswith("ptb_args.")):
            other = module.split(".")[1]
            assert other == own or level[other] < level[own], f"{path} imports {module}"
            assert own != "predpatt" or other != "treebank"


def test_the_top_level():
    assert all((ROOT / name).is_dir() for name in ("ptb_args", "headrules", "tests", "data"))
    assert all((ROOT / name).is_file() for name in ("pyproject.toml", "README.md"))
    assert SAMPLE == ROOT / "data/sample.mrg"
    assert not SAMPLE.is_symlink()
    assert not (ROOT / "ptb_args/data").exists()


def test_every_package_is_shipped_and_has_its_tests():
    listed = tomllib.loads((ROOT / "pyproject.toml").read_text())["tool"]["setuptools"]["packages"]
    assert {*listed} == {"headrules", "ptb_args.data", *(".".join(each.relative_to(ROOT).parts) for each in PACKAGES)}
    tested = {each.parent.name for each in ROOT.glob("tests/*/test_*.py")} - {"released", "scripts"}
    assert tested == {"headrules", *(each.name for each in PACKAGES if each.parent.name == "ptb_args")}


def test_files_of_one_name_have_one_job():
    """A command is named after what it runs, and the two families of schemes have the same parts."""
    folders = defaultdict(set)
    for path in ROOT.glob("ptb_args/**/*.py"):
        if path.parent.name != "cli":
            folders[path.stem].add("scheme" if path.parent.name in ("stanford", "ud2") else path.parent.name)
    assert {name for name, places in folders.items() if len(places) > 1} == {"__init__", "results", "rules"}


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

    assert installed("-c", "from ptb_args.inputs.files import *; print(sample_path())").startswith(str(site))
    for command in [*([name] for name in COMMANDS), ["merge"], ["lexicon", "--rules", "refined"]]:
        assert installed("-m", "ptb_args", *command, "--sample") == output(*command, "--sample")
    question = ("lexicon", "--reference", "--verb", "give")
    assert installed("-m", "ptb_args", *question) == output(*question)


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
