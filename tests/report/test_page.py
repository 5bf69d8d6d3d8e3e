"""The page, in headless Chromium."""

import os
import shlex
import shutil

import pytest
from helpers import SAMPLE, clause, output
from playwright.sync_api import expect, sync_playwright

from ptb_args.cli import report
from ptb_args.report import examples

CHROMIUM = os.environ.get("CHROMIUM") or shutil.which("chromium") or shutil.which("chromium-browser")
HOSTILE = '</script><img/src=x/onerror=document.title="broken"><!--x'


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

    def visit(source=SAMPLE, view="", flags=()):
        output("report", source, *flags, "-o", tmp_path / "page.html")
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
    expect(page.locator("main")).to_contain_text("20% passive")
    expect(page.locator("summary .optional")).to_have_text("to her neighbour[SecondObj]")
    page.locator(".class > summary", has_text="ditransitive").focus()
    page.keyboard.press("Enter")
    page.locator(".fine .example > summary", has_text="keeper").first.focus()
    page.keyboard.press("Enter")
    opened = page.locator(".example[open]")
    expect(opened.locator("svg")).to_have_count(2)
    for text in ("#DirObj", "iobj", "?a gave ?b ?c"):
        expect(opened).to_contain_text(text)


def test_a_preposition_leads_to_a_frame_and_its_verbs(visit):
    page = visit(view="#/search/out%20of")
    page.get_by_role("link", name="PP-CLR#IndirectObj(out of)//").first.click()
    expect(page.get_by_role("link", name="run", exact=True)).to_be_visible()


@pytest.mark.parametrize(
    ("view", "text"),
    [
        ("#/compare", "Causes of disagreement"),
        ("#/compare", "PredPatt takes an adjunct for an argument"),
        ("#/key", "An optional argument"),
        ("#/class/NP%20PP", "G²"),
        ("#/verb/give", "Typical fillers"),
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
    page.locator(".example > summary").click()
    expect(page.locator("svg").first).to_contain_text(HOSTILE)
    assert page.locator("img, svg b, header i").count() == 0
    page.get_by_role("link", name="PredPatt").click()
    expect(page.locator("main")).to_contain_text("</script><img")
    assert page.title() == "Verb lexicon: <i>"


@pytest.mark.parametrize(
    ("typed", "word"), [("like", "like"), ("gave", "give"), ("given up", "give up"), ("rowing", "row")]
)
def test_search_opens_the_word_itself(visit, write, typed, word):
    predicates = ["is/VBZ (PP-PRD like/IN (NP Bo/NNP))"] * 3 + ["likes/VBZ", "gives/VBZ (PRT up/RP)", "rows/VBZ"]
    page = visit(write("\n".join(map(clause, predicates))))
    page.locator("#search").fill(typed)
    page.keyboard.press("Enter")
    expect(page.locator("h1")).to_have_text(word)


def test_back_returns_to_the_same_place(visit, write):
    page = visit(write("\n".join(clause(f"v{n}/VB") for n in range(300))), "#/verbs")
    page.get_by_role("button", name="Show more").click()
    link = page.get_by_role("link", name="v77", exact=True)
    link.scroll_into_view_if_needed()
    place = page.evaluate("scrollY")
    link.click()
    expect(page.locator("h1")).to_have_text("v77")
    page.go_back()
    expect(link).to_be_focused()
    assert page.evaluate("scrollY") == place > 3000


def test_a_wide_tree_fits_the_window(visit, write):
    phrases = " ".join(["(PP-LOC beside/IN (NP the/DT lighthouse/NN))"] * 8)
    page = visit(write(clause(f"rows/VBZ {phrases}"), "a.mrg"), "#/verb/row/a-1:1")
    expect(page.locator(".drawing")).to_have_count(2)
    assert page.locator(".drawing").evaluate_all("all => all.map(e => e.scrollWidth - e.clientWidth)") == [0, 0]


def test_nouns_when_asked_for(visit):
    page = visit(view="#/noun/reliance", flags=("--pos", "noun"))
    expect(page.locator(".example")).to_contain_text("on wind")
    expect(page.get_by_role("link", name="PredPatt")).to_have_count(0)


def test_every_entry_has_a_sentence_at_any_size(visit, write, monkeypatch):
    monkeypatch.setattr(examples, "MAX_DRAWN", 5)
    monkeypatch.setattr(report, "_COMPARED", 1000)
    long = clause("rows/VBZ", "the/DT " * 500 + "crew/NN")
    page = visit(write("\n".join([long, *(clause(f"v{n}/VB (NP n{n}/NN)") for n in range(50))])), "#/compare")
    expect(page.locator("main")).to_contain_text("of the 51 sentences")
    assert page.evaluate("words.map(w => exampleAt(w.frames.at(-1).examples[0]).tokens.length > 2)") == [True] * 51
    page.goto(page.url.replace("compare", "verb/row"))
    page.locator(".example > summary", has_text="rows").click()
    expect(page.locator(".example")).to_contain_text("left out")


def test_lexicalize(visit):
    page = visit(view="#/frames", flags=("--lexicalize", "none"))
    expect(page.get_by_role("link", name="PP-CLR#IndirectObj//", exact=True)).to_be_visible()


def test_each_class_shows_a_plain_example(visit, write):
    passive = clause("was/VBD (VP fed/VBN (NP *))")
    page = visit(
        write(passive * 3 + clause("feeds/VBZ (NP the/DT old/JJ owls/NNS)") + clause("feeds/VBZ")), "#/verb/feed"
    )
    expect(page.locator(".class .plain")).to_have_text(["transitive", "intransitive"])
    expect(page.locator(".example:visible b")).to_have_text(["feeds", "feeds"])


@pytest.mark.parametrize(("typed", "found"), [("ditransitive", "NP%20NP"), ("that-clause", "S")])
def test_search_finds_a_class_by_its_name(visit, typed, found):
    page = visit()
    page.locator("#search").fill(typed)
    page.keyboard.press("Enter")
    expect(page.locator("h1")).to_contain_text(typed)
    assert page.url.endswith(f"#/class/{found}")


def test_alternations_and_fillers(visit, write):
    objects = ["it/PRP"] * 3 + ["cod/NN"] * 2 + ["things/NNS"] * 2
    trees = [clause(f"sold/VBD (NP Bo/NNP) (NP {each})") for each in objects] + [clause("saw/VBD (NP things/NNS)")] * 5
    page = visit(write("".join(trees) + clause("sold/VBD (NP it/PRP) (PP-DTV to/TO (NP us/PRP))")), "#/verb/sell")
    expect(page.locator(".bar", has_text="dative")).to_contain_text("7/8")
    slot = page.locator("dt:has-text('DirObj') + dd")
    expect(slot.locator("> .filler")).to_have_text(["cod2", "thing2"])
    expect(slot.locator(".pronouns .filler")).to_have_text(["it4"])
    slot.get_by_role("button", name="cod").click()
    expect(slot.locator(".snippet")).to_have_text("Ann sold Bo cod a-4")
    expect(page.locator("main")).to_contain_text("1 slot seen once")
    expect(page.locator("dt:has-text('PP(to)')")).to_have_count(0)


@pytest.mark.parametrize("verb", ["give", "give%20up"])
def test_the_commands_give_as_many_lines_as_the_page_counts(visit, verb):
    page = visit(view=f"#/verb/{verb}")
    page.locator(".class > summary").first.click()
    for holder in (page.locator(".class").first, page.locator(".fine").first):
        command = holder.locator("> .command code").inner_text()
        assert output(*shlex.split(command)[1:]).count("\n") == int(holder.locator(".count b").first.inner_text())


@pytest.mark.parametrize(
    ("view", "start"),
    [
        ("#/verbs", "item,count\n'=a1+1,1\n"),
        ("#/verb/=a1+1", "class,coarse,frame,count,"),
        ("#/class/none", "lemma,count,total,g2\n'=a1+1,1,1,"),
        ("#/compare", ","),
    ],
)
def test_a_table_is_saved_as_csv(visit, write, view, start):
    page = visit(write(clause("=a1+1/VB")), view)
    with page.expect_download() as download:
        page.get_by_role("button", name="Save as CSV").first.click()
    assert download.value.suggested_filename.endswith(".csv")
    assert download.value.path().read_text().startswith(start)
