"""Clauses as complements and modifiers, as CoreNLP sorts them."""

from ptb_args.analyse.deps.convert.rules import Step
from ptb_args.analyse.deps.convert.site import Site, child, first_sbar, grandchildren, has_word, some, verb_phrases
from ptb_args.analyse.deps.convert.words import (
    ADJECTIVES,
    ANY_NP,
    CC,
    LINKING_VERBS,
    OBJECT_CONTROL_VERBS,
    QUESTION_VERBS,
    S_OR_SBAR,
    TELL,
    VERBS,
    among,
)
from ptb_args.core.english.lemmas import BE, HAVE
from ptb_args.core.limits import NEXT_FEW
from ptb_args.core.rules import example, rule
from ptb_args.core.treebank.tree import Tree

_THAT = ("that", "whether")
_WH = among("WHNP WHPP WHADVP")
_NOMINALS = among("NP NN NNP NNS")


def is_infinitive(clause: Tree) -> bool:
    return "TO" in grandchildren(clause, "VP")


def _is_wh_adverbial(clause: Tree) -> bool:
    """`when it rains`, but not `how it works` or `when to go`."""
    wh = next((kid for kid in clause.children[:NEXT_FEW] if kid.cat in ("WHADVP", "WHNP")), None)
    if wh is None or "WRB" not in wh.cats or has_word(wh, ("how",)):
        return False
    return not ("S" in clause.cats and is_infinitive(clause.children[clause.cats.index("S")]))


def _is_participial(clause: Tree) -> bool:
    phrase = child(clause, "VP")
    if phrase is None:
        return False
    phrase = phrase.children[0] if phrase.cats[:1] == ("VP",) else phrase
    return some(among("VBG VBN"), phrase.cats[: 2 if phrase.cats[:1] == ("ADVP",) else 1])


@example("(VP left/VBD (SBAR because/IN (S (NP it/PRP) (VP sank/VBD))))", "advcl(left, sank)")
@rule(Step.BY_WORDS, on="VP", having="SBAR")
def clause_after_verb(site: Site, i: int, kid: Tree) -> str | None:
    """She left *when it rained*; she said *it rained*."""
    clause, earlier, verb = first_sbar(kid), site.before(i), site.word()
    if clause.cats[:1] == ("MWE",) or any(k.cat == "IN" and k.low not in _THAT for k in clause.children[:NEXT_FEW]):
        return "advcl"
    if clause.cats == ("SINV",) or (has_word(clause, ("so", "now")) and has_word(clause, ("that",))):
        return "advcl"
    if _is_wh_adverbial(clause) and ":" not in earlier:
        asked = verb in QUESTION_VERBS and not some(S_OR_SBAR, earlier) and (verb in TELL or "NP" not in earlier)
        return "ccomp" if asked else "advcl"
    if clause.children and clause.children[0].low in _THAT and "S" in clause.cats:
        return "ccomp"
    if "VP" in grandchildren(kid, "S") and ("NP" not in earlier or verb in TELL):
        return "ccomp" if kid.cats[0] != "WHADVP" or has_word(kid.children[0], ("how",)) else None
    return None


@example("(S (SBAR if/IN (S (NP it/PRP) (VP rains/VBZ))) ,/, (NP we/PRP) (VP stay/VBP))", "advcl(stay, rains)")
@rule(Step.BY_WORDS, on="S SQ SINV SBARQ", having="SBAR")
def fronted_clause(site: Site, i: int, kid: Tree) -> str | None:
    """*If it rains* , we stay."""
    later = site.after(i)
    if site.parent == "S" and some(ANY_NP, later) and "VP" in later:
        return "advcl"
    if site.parent in ("S", "SQ") and _is_wh_adverbial(first_sbar(kid)) and ":" not in site.before(i):
        return "advcl"
    if any(k.cat in ("IN", "MWE") and k.low not in _THAT for k in kid.children[:2]) and site.right(i) != "VP":
        opens = all(cat in ("CC", "CONJP", "``", ",", "INTJ", "PP") for cat in site.before(i))
        return "advcl" if opens or (site.right(i) == "," and some(ANY_NP, later)) else None
    opens_with_that = i == 0 and site.parent == "S" and has_word(kid, _THAT) and site.right(i) != "VP"
    return "ccomp" if opens_with_that else None


@example("(VP let/VB (S (NP it/PRP) (VP sink/VB)))", "ccomp(let, sink)")
@rule(Step.BY_WORDS, on="VP", having="S SBARQ")
def finite_complement(site: Site, i: int, kid: Tree) -> str | None:
    """We watched the swifts *circle*."""
    if kid.cat == "SBARQ":
        return "ccomp"
    phrase = child(kid, "VP")
    if phrase is None:
        return None
    if site.word() in HAVE and some(ANY_NP, kid.cats):
        return "ccomp"
    finite = phrase.cats[:1] not in (("TO",), ("VBG",), ("VBN",))
    return "ccomp" if finite and "NP" not in site.before(i) else None


@example("(S ``/`` (S (VP row/VB)) ''/'' (NP I/PRP) (VP said/VBD))", "ccomp(said, row)")
@rule(Step.BY_WORDS, on="S SINV", having="S SBARQ")
def fronted_complement(site: Site, i: int, kid: Tree) -> str | None:
    """It will *reopen* , they said. To *win* , we train."""
    if site.parent == "S" and is_infinitive(kid) and site.right(i) == "," and some(ANY_NP, site.after(i)):
        return "advcl"
    left = site.left(i - 1) if site.left(i) == "," else site.left(i)
    if site.right(i) not in (",", ".", "''") or left in CC or site.left(i) == ":":
        return None
    if some(among("TO VBG VBN"), grandchildren(kid, "VP")) or _is_participial(kid):
        return None
    return "ccomp" if "S" not in site.before(i) or (site.right(i) == "," and some(CC, site.after(i))) else None


@example("(ADVP (ADVP as/RB long/RB) (SBAR as/IN (S (NP it/PRP) (VP floats/VBZ))))", "advcl(long, floats)")
@rule(Step.BY_WORDS, on="ADVP ADJP", having="SBAR")
def clause_after_modifier(site: Site, i: int, kid: Tree) -> str | None:
    """sure *that it floats*; so fast *that it broke*"""
    if site.parent == "ADJP":
        return "ccomp" if "S" in kid.cats and not has_word(kid, ("as",)) else None
    if "ADVP" in site.cats:
        return "advcl"
    finite = "VP" in grandchildren(kid, "S") and has_word(kid, ("as", "that"))
    return "ccomp" if finite or "WHNP" in kid.cats else None


@example("(NP news/NN (SBAR that/IN (S (NP it/PRP) (VP sank/VBD))))", "ccomp(news, sank)")
@rule(Step.BY_WORDS, on="NP", having="SBAR")
def clause_of_noun(site: Site, i: int, kid: Tree) -> str | None:
    """the hope *that it floats*"""
    body = child(kid, "S")
    if some(among("JJ NN NNS"), site.around(i)):
        return "ccomp" if not (body and is_infinitive(body) and some(_NOMINALS, site.before(i))) else None
    return "advcl" if has_word(kid, ("than",)) and "NP" in site.before(i) and _has_gap(body) else None


def _has_gap(clause: Tree | None) -> bool:
    """A subject and a verb without an object, as in `the boat (she built)`."""
    if clause is None or "VP" not in clause.cats or not some(ANY_NP, clause.cats):
        return False
    return not any("NP" in phrase.cats for phrase in verb_phrases(clause))


@example("(NP (NP boats/NNS) (SBAR (WHNP that/WDT) (S (VP sank/VBD))))", "rcmod(boats, sank)")
@rule(Step.BY_WORDS, on="NP WHNP NML ADVP", having="SBAR RRC")
def relative_clause(site: Site, i: int, kid: Tree) -> str | None:
    """the boat that she *built*"""
    if kid.cat == "RRC":
        return "rcmod"
    if site.parent == "ADVP" or not some(among("NP NP-TMP NP-ADV WHNP NML"), site.before(i)):
        return None
    clause = first_sbar(kid)
    body = child(clause, "S")
    if some(among("WHNP WHPP"), clause.cats) or (clause.cats == ("S",) and body and not is_infinitive(body)):
        return "rcmod"
    if "WHADVP" in clause.cats and clause.children[0].anchor.low.startswith(("where", "why", "when")):
        return "rcmod"
    if body and is_infinitive(body):
        return "vmod:noun"
    return "rcmod" if not some(_WH, clause.cats) and not has_word(clause, ("than", *_THAT)) and _has_gap(body) else None


@example("(NP (NP boat/NN) (VP mended/VBN))", "vmod(boat, mended)")
@rule(Step.BY_WORDS, on="NP WHNP NML NX", having="VP S")
def participle_of_noun(site: Site, i: int, kid: Tree) -> str | None:
    """coins *found* here; a plan to *leave*"""
    if kid.cat == "S":
        return "vmod:noun" if is_infinitive(kid) and some(_NOMINALS, site.before(i)) else None
    follows_noun = some(among("NP NP-TMP NP-ADV NML NX"), site.before(i)) or site.left(i) == ","
    return "vmod:noun" if follows_noun and some(among("VBG VBN VBD"), kid.cats) else None


@example("(S (S (NP it/PRP) (VP sank/VBD)) ;/: (S (NP we/PRP) (VP swam/VBD)))", "parataxis(sank, swam)")
@rule(Step.BY_WORDS, on="VP S", having="PRN S SBAR SBARQ SINV SQ NP")
def parataxis(site: Site, i: int, kid: Tree) -> str | None:
    """Apples grow here ; figs do *not*."""
    if kid.cat == "PRN":
        beside_verb = site.parent == "VP" or "VP" in site.around(i)
        clausal = some(among("S SINV SBAR"), kid.cats) or ("VP" in kid.cats and some(ANY_NP, kid.cats))
        return "parataxis" if beside_verb and clausal else None
    if kid.cat == "NP":
        after_verb = site.left(i) == ":" and any(cat.startswith("V") for cat in site.before(i))
        return "parataxis" if after_verb and not some(CC, site.around(i)) else None
    if site.left(i) == ":" and not some(CC, site.after(0)):
        return "parataxis"
    in_series = kid.cat in ("S", "SBARQ") and some(among("S SBARQ"), site.before(i))
    return "parataxis" if site.parent == "S" and in_series and not some(CC, site.after(site.head)) else None


@example("(S (S (VP waving/VBG)) ,/, (NP we/PRP) (VP left/VBD))", "vmod(left, waving)")
@rule(Step.BY_WORDS, on="S SINV", having="S")
def participle_of_clause(site: Site, i: int, kid: Tree) -> str | None:
    """*Leaning* badly , the wall fell."""
    after_subject = site.left(i) == "," and site.left(i - 1) in ANY_NP | {"PP"} and some(ANY_NP, site.around(i))
    before_subject = site.right(i) == "," and site.right(i + 1) in ANY_NP
    return "vmod:verb" if _is_participial(kid) and (after_subject or before_subject) else None


@example("(VP wants/VBZ (S (VP to/TO (VP row/VB))))", "xcomp(wants, row)")
@rule(Step.BY_WORDS, on="VP", having="S")
def nonfinite_clause(site: Site, i: int, kid: Tree) -> str | None:
    """She wants to *row*; she left , *waving*."""
    earlier, inside = site.before(i), grandchildren(kid, "VP")
    after_object = site.left(i - 1) in ANY_NP | {"VP"} or (site.left(i - 1) in ("PP", "ADVP") and some(ANY_NP, earlier))
    if _is_participial(kid) and site.left(i) == "," and after_object:
        return "vmod:verb"
    if "VBG" in inside and "VBG" in earlier and ":" not in earlier:
        return "vmod:verb"
    if "TO" in inside:
        return "xcomp" if "NP" not in earlier or site.word() in OBJECT_CONTROL_VERBS else "vmod:verb"
    if "VBG" in inside and "NP" not in kid.cats and ":" not in earlier:
        return "xcomp"
    if "ADJP" in kid.cats and not some(among("NP S"), kid.cats) and (site.left(i) in VERBS or site.scheme == "ud1"):
        if some(ADJECTIVES, grandchildren(kid, "ADJP")):
            return "xcomp" if site.word() in BE or site.left(i) == "VBN" else "acomp"
    pairs = zip(kid.cats, kid.cats[1:], strict=False)
    if kid.cats == ("NP",):
        return "xcomp" if site.node.parent is not None and site.node.parent.cat == "VP" else None
    return "xcomp" if any(a == "NP" and b in ("NP", "ADJP") for a, b in pairs) else None


@example("(VP looks/VBZ (ADJP old/JJ))", "acomp(looks, old)")
@rule(Step.BY_WORDS, on="VP SQ", having="ADJP VP SBAR")
def predicative_complement(site: Site, i: int, kid: Tree) -> str | None:
    """It looks *old*; it kept *coughing*."""
    if kid.cat == "ADJP":
        return "acomp"
    if kid.cat == "SBAR":
        body = child(kid, "S")
        return "xcomp" if body and is_infinitive(body) else None
    if site.word() in LINKING_VERBS:
        return "acomp"
    return "xcomp" if i == site.head + 1 and site.left(i) in VERBS and some(among("VB VBG"), kid.cats) else None


@example("(ADJP ready/JJ (S (VP to/TO (VP row/VB))))", "xcomp(ready, row)")
@rule(Step.BY_WORDS, on="ADJP", having="S")
def infinitive_of_adjective(site: Site, i: int, kid: Tree) -> str | None:
    """ready to *leave*"""
    return "xcomp" if kid.cats[:1] == ("VP",) and kid.children[0].cats[:1] == ("TO",) else None


@example("(SBARQ (WHNP who/WP) (SQ am/VBP (NP I/PRP)) (S (VP to/TO (VP row/VB))))", "vmod(who, row)")
@rule(Step.BY_WORDS, on="SBARQ", having="S")
def infinitive_of_question(site: Site, i: int, kid: Tree) -> str | None:
    """Who am I to *judge*?"""
    return "vmod:noun" if "WHNP" in site.cats and is_infinitive(kid) else None
