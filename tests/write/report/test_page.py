"""The page, in headless Chromium."""

import os
import re
import shlex
import shutil

import pytest
from helpers import SAMPLE, clause, output
from playwright.sync_api import expect, sync_playwright

from ptb_args.analyse.roles.constructions import CONSTRUCTIONS
from ptb_args.api import files
from ptb_args.query.lexicon.statistics import wilson
from ptb_args.write.report import examples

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
        ("#/alternation/dative", "give"),
        ("#/search/to", "as a preposition"),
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
    assert page.title() == "Frames and PredPatt · Verb lexicon: <i>"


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


@pytest.mark.parametrize("width", [360, 1280])
def test_a_wide_tree_is_legible_and_opens_at_its_verb(visit, write, width):
    subject = "(NP Bo/NNP) " + " ".join(["(PP beside/IN (NP the/DT lighthouse/NN))"] * 20)
    page = visit(write(clause("rows/VBZ", subject)), "#/verb/row")
    page.set_viewport_size({"width": width, "height": 700})
    page.locator(".example > summary:visible").focus()
    page.keyboard.press("Enter")
    expect(page.locator(".drawing .marked")).to_have_text(["rows", "rows"])
    for drawing in page.locator(".drawing").all():
        drawing.scroll_into_view_if_needed()
        expect(drawing.locator(".marked")).to_be_in_viewport()
        assert drawing.locator(".marked").bounding_box()["height"] >= 12


def test_nouns_when_asked_for(visit):
    page = visit(view="#/noun/reliance", flags=("--pos", "noun"))
    expect(page.locator(".example")).to_contain_text("on wind")
    expect(page.get_by_role("link", name="PredPatt")).to_have_count(0)


def test_every_entry_has_a_sentence_at_any_size(visit, write, monkeypatch):
    monkeypatch.setattr(examples, "MAX_DRAWN", 5)
    monkeypatch.setattr(files, "_COMPARED", 1000)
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
    expect(slot.locator("> .filler")).to_have_text(["cod 2 (12.7)", "thing 2 (12.1)"])
    expect(slot.locator(".pronouns .filler")).to_have_text(["it 4 (13.4)"])
    slot.get_by_role("button", name="cod").click()
    expect(slot.locator(".snippet")).to_have_text("Ann sold Bo cod a-4")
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
        ("#/verbs", "item,count,share\n'=a1+1,1,1\n"),
        ("#/verb/=a1+1", "sense,pattern,count,share\n,SBJ:ARG0//,1,1\n"),
        ("#/frames", "item,count,share\nnone,1,1\n"),
        ("#/class/none", "lemma,count,total,share,g2\n'=a1+1,1,1,1,"),
        ("#/compare", ","),
    ],
)
def test_a_table_is_saved_as_csv(visit, write, view, start):
    page = visit(write(clause("=a1+1/VB")), view)
    with page.expect_download() as download:
        page.get_by_role("button", name="Save as CSV").first.click()
    assert download.value.suggested_filename.endswith(".csv")
    assert download.value.path().read_text().startswith(start)


def test_an_interval_is_printed_and_rounded_once(visit, write):
    """A bound of 0.5148 would become 52% by way of 0.515."""
    count, total = next((a, n) for n in range(2, 99) for a in range(1, n) if 0.5145 <= wilson(a, n)[1] < 0.515)
    page = visit(write(clause("rows/VBZ") * count + clause("rows/VBZ (NP it/PRP)") * (total - count)), "#/verb/row")
    page.set_viewport_size({"width": 360, "height": 700})
    interval = page.locator(".class > summary", has_text="intransitive").locator(".interval")
    expect(interval).to_contain_text("to 51%)")
    interval.scroll_into_view_if_needed()
    expect(interval).to_be_in_viewport()


def test_a_fine_frame_under_two_coarse_ones_has_a_command_for_each(visit, write, monkeypatch):
    path = write(
        "".join(
            clause(f"talks/VBZ (PP-CLR of/IN {each})")
            for each in [*["(NP cod/NN)"] * 3, "(S-NOM (NP-SBJ *) (VP rowing/VBG))"]
        )
    )
    monkeypatch.chdir(path.parent)
    page = visit(path, "#/verb/talk")
    while (closed := page.locator(":is(.class, .coarse):not([open]) > summary")).count():
        closed.first.click()
    expect(page.locator(".fine > .bar a")).to_have_text(["PP-CLR#IndirectObj(of)//"] * 2)
    commands = page.locator(".fine > .command code").all_inner_texts()
    assert [output(*shlex.split(each)[1:]).count("\n") for each in commands] == [3, 1]


def test_the_search_box_keeps_the_focus(visit):
    page = visit()
    box = page.locator("#search")
    box.press_sequentially("g")
    expect(page.locator("h1")).to_have_text("Search: g")
    box.select_text()
    page.keyboard.type("give", delay=30)
    box.dispatch_event("input")  # A composing keyboard commits a word without changing it.
    page.keyboard.type(" up", delay=30)
    expect(box).to_have_value("give up")
    expect(box).to_be_focused()


def test_back_from_a_search_that_was_emptied_on_the_way(visit):
    page = visit(view="#/verb/give")
    for text in ("row", "", "take"):
        page.locator("#search").fill(text)
        expect(page.locator("h1")).to_contain_text(f"Search: {text}".strip(": "))
    page.go_back()
    expect(page.locator("h1")).to_have_text("give")


WITH_ON = [
    *["depends/VBZ (PP-CLR on/IN (NP it/PRP))", "depends/VBZ (PP-CLR upon/IN (S-NOM (NP-SBJ *) (VP rowing/VBG)))"],
    *["puts/VBZ (PRT on/RP) (NP it/PRP)", "gives/VBZ (PRT up/RP) (PP-CLR on/IN (NP it/PRP))", "on/VB"],
    "gives/VBZ (NP us/PRP) (NP cod/NN)",
]


@pytest.mark.parametrize(
    ("typed", "kind", "rows"),
    [
        ("on", "preposition", ["depend on2", "give on1"]),
        ("on", "particle", ["put on1"]),
        ("depended on", "preposition", ["depend on2"]),
        ("give up on", "preposition", ["give up on1"]),
    ],
)
def test_a_selected_word_gives_a_row_for_each_verb(visit, write, typed, kind, rows):
    page = visit(write("".join(map(clause, WITH_ON))))
    page.locator("#search").fill(typed)
    expect(page.locator("section", has_text=f"as a {kind}").locator(".bar")).to_have_text(rows)


@pytest.mark.parametrize(
    ("typed", "view"),
    [
        ("on", "search/on"),
        ("NP NP", "class/NP%20NP"),
        ("double object", "class/NP%20NP"),
        ("dative", "alternation/dative"),
        ("gave up on", "verb/give%20up//on"),
    ],
)
def test_enter_opens_only_what_was_named(visit, write, typed, view):
    page = visit(write("".join(map(clause, WITH_ON))))
    page.keyboard.press("/")
    page.keyboard.type(typed)
    page.keyboard.press("Enter")
    expect(page.locator("main")).to_be_focused()
    expect(page).to_have_url(re.compile(f"#/{view}$"))


def test_a_cause_has_its_sentence_and_both_readings(visit, write):
    page = visit(write(clause("rows/VBZ (NP boats/NNS) (PP-TMP at/IN (NP dawn/NN))")), "#/compare")
    cause = page.locator(".cause", has_text="adjunct")
    expect(cause.locator(".snippet")).to_contain_text("Ann rows boats at dawn")
    expect(cause.locator("li")).to_have_text(
        ["NP#DirObj//", "Ann", "boats", "?a rows ?b at ?c", "Ann", "boats", "dawn"]
    )
    expect(cause.locator("mark")).to_have_text("dawn")


def test_fillers_are_words_seen_twice_and_pronouns_go_by_count(visit, write):
    pronouns = ["it"] * 9 + ["me", "us", "him", "her", "them", "you"] * 2
    objects = [f"{each}/PRP" for each in pronouns] + ["cod/NN"] * 2 + ["hake/NN"] + ["''/''"] * 2
    trees = [clause(f"sold/VBD (NP {each})") for each in objects] + [clause("saw/VBD (NP it/PRP)")] * 200
    slot = visit(write("".join(trees)), "#/verb/sell").locator("dt:has-text('DirObj') + dd")
    expect(slot.locator("> .filler")).to_have_text([re.compile("cod 2")])
    expect(slot.locator(".pronouns .filler").first).to_contain_text("it 9")


def test_only_words_with_a_positive_g2_attract_a_frame(visit, write):
    trees = clause("sells/VBZ (NP it/PRP)") * 5 + clause("rows/VBZ (NP it/PRP)") + clause("rows/VBZ") * 5
    page = visit(write(trees), "#/class/NP")
    expect(page.locator("section", has_text="attract").locator(".bar a")).to_have_text(["sell"])
    expect(page.locator("section", has_text="no more often").locator(".bar a")).to_have_text(["row"])


@pytest.mark.parametrize(("title", "column"), [("Constructions", "construction"), ("Roles", "roles")])
def test_constructions_and_roles_have_the_counts_of_the_command(visit, title, column):
    page = visit(view="#/verb/give")
    with page.expect_download() as download:
        page.locator(f"section:has(h2:has-text('{title}'))").get_by_role("button", name="Save as CSV").click()
    saved = download.value.path().read_text().splitlines()[1:]
    counted = output("count", "--sample", "--where", "lemma=give", "--by", column, "-f", "csv").splitlines()[1:]
    assert {tuple(row.split(",")[:2]) for row in saved} == {tuple(row.split(",")[:2]) for row in counted}


def test_a_verb_opens_with_its_senses_and_each_pattern_has_its_examples_and_command(visit):
    page = visit(view="#/verb/give")
    entries = [
        row.split("\t")
        for row in output("valency", "--sample", "--verb", "give", "--patterns", "-f", "tsv").splitlines()[1:]
    ]
    expect(page.locator(".sense h2")).to_have_text(list(dict.fromkeys(row[1] for row in entries)))
    expect(page.locator("section").first.locator(".roles")).to_contain_text("recipient")
    entry = page.locator(".entry").first
    expect(entry.locator(".glimpse:visible")).to_contain_text("ARG2")
    entry.locator("summary").click()
    assert lines_of(entry.locator(".command code")) == int(entry.locator(".count b").inner_text())


def lines_of(command):
    return output(*shlex.split(command.inner_text())[1:]).count("\n")


def test_the_page_says_why_classes_and_constructions_differ_and_the_key_defines_its_terms(visit):
    expect(visit(view="#/verb/give").locator("main")).to_contain_text("a class by form alone")
    terms = " ".join(visit(view="#/key").locator("dt").all_inner_texts()).split()
    assert {*CONSTRUCTIONS, "SBJ", "ARG2", "?a", "##"} <= set(terms)


@pytest.mark.parametrize("title", ["Constructions", "Roles, by", "Alternations"])
def test_a_construction_a_role_and_an_alternation_open_to_examples_and_a_command(visit, title):
    cell = visit(view="#/verb/give").locator(f"section:has(h2:has-text('{title}')) .cell").first
    cell.locator("summary").click()
    expect(cell.locator(".glimpse").first).to_be_visible()
    assert lines_of(cell.locator(".command code").first) >= 1


def test_the_list_of_verbs_shows_where_significance_ends(visit, write):
    trees = clause("sells/VBZ (NP it/PRP)") * 20 + clause("mends/VBZ (NP it/PRP)") + clause("rows/VBZ") * 20
    page = visit(write(trees), "#/class/NP")
    expect(page.locator("section", has_text="attract").locator(".bar a")).to_have_text(["sell"])
    expect(page.locator("section", has_text="not significantly").locator(".bar a")).to_have_text(["mend"])


def enter(page, text):
    page.locator("#search").fill(text)
    page.keyboard.press("Enter")


def test_a_word_that_selects_a_preposition_opens_at_its_frames_with_that(visit, write):
    page = visit(write("".join(map(clause, WITH_ON))), "#/search/on")
    page.get_by_role("link", name="depend on").click()
    expect(page.locator("section").first).to_contain_text("Frames with “on”")
    expect(page.locator("section").first.locator(".example:visible").first).to_contain_text("depends")


def test_enter_opens_the_commoner_word_with_a_link_to_the_other(visit, write):
    page = visit(write(clause("found/VBD (NP it/PRP)") * 3 + clause("founded/VBD (NP it/PRP)")))
    enter(page, "found")
    expect(page.locator("h1")).to_have_text("find")
    expect(page.get_by_role("link", name="found", exact=True)).to_be_visible()


@pytest.mark.parametrize(
    ("typed", "text"), [("give rise to", "Frames with “rise to”"), ("resultative", "Construction: resultative")]
)
def test_search_finds_expressions_and_constructions(visit, write, typed, text):
    rise, safe = "gave/VBD (NP rise/NN) (PP to/TO (NP it/PRP))", "made/VBD (S (NP-SBJ it/PRP) (ADJP-PRD safe/JJ))"
    page = visit(write(clause(rise) + clause(safe)), f"#/search/{typed}")
    page.locator("main .bar a").first.click()
    expect(page.locator("main")).to_contain_text(text)


def test_a_frequent_frame_has_three_examples(visit, write):
    page = visit(write("".join(clause(f"mends/VBZ (NP n{n}/NN)") for n in range(12))), "#/verb/mend")
    page.locator(".class > summary").click()
    expect(page.locator(".fine .example")).to_have_count(3)


def test_back_keeps_the_place_in_a_long_tree(visit, write):
    subject = "(NP Bo/NNP) " + " ".join(["(PP beside/IN (NP the/DT lighthouse/NN))"] * 20)
    page = visit(write(clause("rows/VBZ", subject)), "#/verb/row")
    page.locator(".example > summary:visible").click()
    drawing = page.locator(".drawing").first
    expect(drawing.locator(".marked")).to_be_visible()
    drawing.evaluate("box => box.scrollTo(500, 0)")
    page.get_by_role("link", name="Key").click()
    expect(page.locator("h1")).to_have_text("Key")
    page.go_back()
    expect(drawing).to_have_js_property("scrollLeft", 500)


def test_back_from_a_search_keeps_the_place_and_a_slash_selects_the_old_query(visit, write):
    page = visit(write("\n".join(clause(f"v{n}/VB") for n in range(150))), "#/verbs")
    page.get_by_role("link", name="v99", exact=True).scroll_into_view_if_needed()
    place = page.evaluate("scrollY")
    for query in ("v1", "v2"):
        page.keyboard.press("/")
        page.keyboard.type(query)
        expect(page.locator("h1")).to_have_text(f"Search: {query}")
        page.locator("main").focus()
    page.go_back()
    expect(page.locator("h1")).to_have_text("Verbs")
    assert page.evaluate("scrollY") == place > 1000


def test_the_focus_stays_near_after_show_more(visit, write):
    page = visit(write("\n".join(clause(f"v{n}/VB") for n in range(300))), "#/verbs")
    page.get_by_role("button", name="Show more").focus()
    page.keyboard.press("Enter")
    expect(page.locator(".bar a").nth(200)).to_be_focused()


def test_the_focus_stays_on_an_example_after_its_link(visit):
    page = visit(view="#/verb/give")
    page.locator(".example > summary:visible").first.click()
    page.locator(".example[open] a").first.focus()
    page.keyboard.press("Enter")
    expect(page.locator(".example[open] > summary")).to_be_focused()


def test_a_saved_alternation_names_its_variants(visit):
    page = visit(view="#/alternation/dative")
    with page.expect_download() as download:
        page.get_by_role("button", name="Save as CSV").click()
    assert download.value.path().read_text().startswith("lemma,count_double,count_prepositional,rate,")
