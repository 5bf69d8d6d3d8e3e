"""Runs the `console` and `pycon` examples of the README and docs/, and follows their links."""

import doctest
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest
from helpers import ROOT

from ptb_args.analyse.compare.results import Cause

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
LOOSELY = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE


def blocks(page, language):
    return "\n".join(re.findall(rf"^```{language}\n(.*?)^```", page.read_text(), re.S | re.M))


def pages_with(language):
    return pytest.mark.parametrize("page", [page for page in PAGES if blocks(page, language)], ids=lambda p: p.name)


@pages_with("console")
def test_commands(page, tmp_path, request):
    if "--spacy" in blocks(page, "console"):
        request.getfixturevalue("nlp")
    environment = os.environ | {"PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"}
    for example in re.split(r"^\$ ", blocks(page, "console"), flags=re.M)[1:]:
        command, expected = re.split(r"(?<!\\)\n", example, maxsplit=1)
        printed = subprocess.run(
            command, shell=True, cwd=tmp_path, env=environment, stdout=subprocess.PIPE, stderr=subprocess.STDOUT
        ).stdout.decode()
        assert doctest.OutputChecker().check_output(expected.strip(), printed.strip(), LOOSELY), (command, printed)


@pages_with("pycon")
def test_python(page, tmp_path, monkeypatch, request):
    if re.search("parse_text|spacy", blocks(page, "pycon")):
        request.getfixturevalue("nlp")
    monkeypatch.chdir(tmp_path)
    examples = doctest.DocTestParser().get_doctest(blocks(page, "pycon"), {}, page.name, str(page), 0)
    failed, attempted = doctest.DocTestRunner(optionflags=LOOSELY).run(examples)
    assert attempted > 0 == failed


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links(page):
    for target, section in re.findall(
        r"\]\((?!http)([^)#]*)#?([^)]*)\)", re.sub(r"(?s)```.*?```|`.*?`", "", page.read_text())
    ):
        path = page.parent / target if target else page
        assert path.exists()
        if section:
            headings = re.findall(r"^#+ (.*)", path.read_text(), re.M)
            assert section in [re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings]


def test_every_page_and_every_cause_is_listed():
    assert [page.name for page in PAGES[1:] if f"(docs/{page.name})" not in PAGES[0].read_text()] == []
    assert [cause for cause in Cause if f"| `{cause}` |" not in (ROOT / "docs/compare.md").read_text()] == []
