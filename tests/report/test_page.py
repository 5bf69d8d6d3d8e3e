"""The page, in headless Chromium."""

import os
import shutil

import pytest
from helpers import SAMPLE, clause, output
from playwright.sync_api import expect, sync_playwright

from ptb_args.report import examples
from ptb_args.report import page as page_module

CHROMIUM = os.environ.get("CHROMIUM") or shutil.which("chromium") or shutil.which("chromium-browser")
HOSTILE = '</script><img/src=x/onerror=document.title="broken"><!--'


@pytest.fixture(scope="module")
def browser():
    if not CHROMIUM:
        pytest.skip("no chromium on PATH, so the report was not tested in a browser")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(
            executable_path=CHROMIUM,
            args=["--disable-background-networking", "--disable-component-update", "--disable-sync"],
        )


@pytest.fixture
def visit(browser, tmp_path):
    page = browser.new_page()
    problems = []
    page.on("console", lambda message: problems.append(message.text))
    page.on("pageerror", lambda error: problems.append(error))
    page.on(
        "request", lambda request: request.url.startswith(("file:", "data:", "blob:")) or problems.append(request.url)
    )

    def visit(source=SAMPLE, view=""):
        output("report", source, "-o", tmp_path / "page.html")
        page.goto((tmp_path / "page.html").as_uri() + view)
        return page

    yield visit
    page.close()
    assert problems == []


def test_search_verb_and_example_by_keyboard(visit):
    page = visit()
    expect(page.locator(".figures")).to_contain_text("sentences")
    page.keyboard.press("/")
    page.keyboard.type("give")
    page.keyboard.press("Enter")
    expect(page.locator("h1")).to_have_text("give")
    assert page.url.endswith("#/verb/give")
    expect(page.locator("summary .optional")).to_have_text("to her neighbour[SecondObj]")
    page.keyboard.press("Tab")
    page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    opened = page.locator("details[open]")
    expect(opened.locator("svg")).to_have_count(2)
    for text in ("NP#DirObj", "nsubj:pass", "?a was given ?b"):
        expect(opened).to_contain_text(text)


def test_a_preposition_leads_to_a_frame_and_its_verbs(visit):
    page = visit(view="#/search/out%20of")
    page.get_by_role("link", name="PP-CLR#IndirectObj(out of)//").first.click()
    expect(page.get_by_role("link", name="run", exact=True)).to_be_visible()


@pytest.mark.parametrize(
    ("view", "text"),
    [
        ("#/compare", "Causes of disagreement"),
        ("#/frame/", "(no arguments)"),
        ("#/verbs", "give"),
        ("#/frames", "VPing"),
        ("#/verb/give/sample-2:1", "?a gave ?b to ?c"),
        ("#/verb/constructor", "Not in"),
        ("#/%", "Not in"),
        ("#/", "Commonest frames"),
    ],
)
def test_each_view_has_a_link_and_fits_a_phone(visit, view, text):
    page = visit(view=view)
    page.set_viewport_size({"width": 360, "height": 700})
    expect(page.locator("main")).to_contain_text(text)
    assert page.evaluate("document.documentElement.scrollWidth") <= 360


def test_words_stay_text(visit, write):
    page = visit(
        write(f"(S (NP-SBJ (NN {HOSTILE})) (VP (VB {HOSTILE}) (PP-TMP (IN at) (NP (<b> {HOSTILE})))))", "<i>.mrg")
    )
    page.get_by_role("link", name=HOSTILE).click()
    page.locator("summary").click()
    expect(page.locator("svg").first).to_contain_text(HOSTILE)
    assert page.locator("img, svg b, header i").count() == 0
    page.get_by_role("link", name="Comparison").click()
    expect(page.locator("main")).to_contain_text("</script><img")
    assert page.title() == "Verb lexicon: <i>"


def test_a_large_corpus_is_capped(write, monkeypatch):
    monkeypatch.setattr(examples, "_ROOM", 20_000)
    monkeypatch.setattr(page_module, "_ROOM", 10_000)
    page = output("report", write("\n".join(clause(f"v{n}/VB (NP n{n}/NN)") for n in range(2000))))
    assert len(page) < 100_000
    assert "rarest pairs" in page
