"""The dependents of predicates in UD v2. The function tags from restoring say which are arguments."""

from ptb_args.analyse.deps.convert.rules import Step
from ptb_args.analyse.deps.convert.site import WINDOW, Site, first_sbar
from ptb_args.analyse.deps.convert.words import ANY_NP, CC, VERBS, among
from ptb_args.analyse.deps.ud2.lookups import (
    CLAUSAL,
    NOISE,
    governing_verb,
    has_subject,
    is_person,
    is_time,
    verb_form,
)
from ptb_args.analyse.deps.ud2.nominals import is_nominal_clause
from ptb_args.core.english.lemmas import verb_lemma
from ptb_args.core.english.phrases import is_adjunct
from ptb_args.core.english.wordlists import FLOATING_QUANTIFIERS, listed
from ptb_args.core.limits import NEAR
from ptb_args.core.rules import example, rule
from ptb_args.core.treebank.tree import Tree

_NOUN_PHRASES = "NP NP-TMP NP-ADV"
_PREDICATES = among("VP ADJP NP PP ADVP UCP")
_SENTENCES = among("S SQ SINV SBARQ FRAG")
_FEELINGS = listed("adjectives of feeling")
_COMPLEMENTIZERS = ("that", "whether")
_ADDRESSING = listed("verb: addressing") - {"thank"} | listed("verbs with an addressee")
_MISTAGGED_VERBS = ("NN", "NNS", "JJ", "IN", "VP")


def _reports_speech(site: Site) -> bool:
    verb = site.kids[site.head].anchor
    return verb.cat in VERBS and verb_lemma(verb) in listed("verb: saying")


@example("(S (NP boats/NNS) (VP float/VBP))", "nsubj(float, boats)")
@rule(Step.BY_WORDS, on=CLAUSAL, having=_NOUN_PHRASES)
def subject(site: Site, i: int, kid: Tree) -> str | None:
    """The *boat* floats; *Ann* , look !; *last night* it sank."""
    tags = kid.label.tags
    if kid.anchor.cat == "EX":
        return "expl"
    if "SBJ" in tags:
        return "nsubj"
    if "VOC" in tags:
        return "vocative"
    if kid.cat != "NP" or kid.label.is_adverbial:
        return "tmod"
    if site.parent in ("SQ", "SINV"):
        earlier = [each for each in site.kids[max(0, i - 4) : i] if each.cat == "NP" and each.anchor.cat != "EX"]
        if not earlier and (site.parent == "SQ" or i > site.head or "NP" not in site.after(i)):
            return "nsubj"
        if is_time(kid):
            return "tmod"
        return "nsubj" if site.parent == "SINV" and i > site.head else "dobj"
    if i < site.head and site.cats[site.head] not in _SENTENCES:
        if "NP" not in site.cats[i + 1 : site.head][:NEAR]:
            imperative = (site.right(i) in (",", ":") and verb_form(site.node) == "VB") or site.right(i) == "INTJ"
            return "vocative" if imperative else "nsubj"
        if not is_time(kid) and site.right(i) == "NP" and site.kids[i + 1].anchor.low in FLOATING_QUANTIFIERS:
            return "nsubj"
    if is_time(kid) or kid.anchor.low == "way":
        return "tmod"
    if kid.anchor.low in FLOATING_QUANTIFIERS:
        return "advmod"
    if kid.anchor.cat == "NNP" or kid.anchor.low in listed("nouns of address"):
        return "vocative"
    return "dislocated" if i < site.head else "parataxis"


def _is_complement(site: Site, i: int, kid: Tree) -> bool:
    """As restoring has judged it, but for the cases where UD's guidelines differ from ours by definition."""
    if i < site.head or is_adjunct(kid) or kid.label.category == "PP":  # Regrouping makes a clause of *in order to*.
        return False
    return not any(differs(site, kid) for differs in DIFFERENCES)


def measure_or_direction(site: Site, kid: Tree) -> bool:
    """It rose *4 %*; we went *home*."""
    return kid.cat in ANY_NP and kid.label.is_adverbial and {"BNF", "PRD"}.isdisjoint(kid.label.tags)


def clause_with_preposition(site: Site, kid: Tree) -> bool:
    """It looks *like it sank*; we waited *for it to sink*."""
    opener = kid.children[0].anchor.low
    is_selected = f"{governing_verb(site)} for" in listed("prepositions of control")
    is_comparison = opener in ("as", "like") and governing_verb(site) in listed("verbs of seeming")
    return kid.cat == "SBAR" and (is_comparison or (opener == "for" and is_selected))


DIFFERENCES = (measure_or_direction, clause_with_preposition)


@example("(VP sold/VBD (NP cod/NN))", "obj(sold, cod)")
@rule(Step.BY_WORDS, on="VP", having=_NOUN_PHRASES)
def verb_object(site: Site, i: int, kid: Tree) -> str | None:
    """She gave the *owl* a *mouse* last *night*; he became a *pilot*."""
    verb, tags = governing_verb(site), kid.label.tags
    if "VOC" in tags:
        return "vocative"
    if "SBJ" in tags or (verb == "be" and not is_adjunct(kid)):
        return "nsubj"
    if not _is_complement(site, i, kid) or not (verb or site.cats[site.head] in _MISTAGGED_VERBS):
        return "tmod"
    if "PRD" in tags:
        return "xcomp"
    return "iobj" if _is_recipient(site, i, kid, verb) else "dobj"


def _is_recipient(site: Site, i: int, noun: Tree, verb: str) -> bool:
    objects = [n for n, kid in enumerate(site.kids[:WINDOW]) if kid.cat == "NP" and kid.label.tags in ((), ("DTV",))]
    if len(objects) > 1:
        named = [n for n in objects if site.kids[n].label.tags]
        return i == (named or objects)[0]
    if verb in listed("verbs with a lone recipient"):
        return is_person(noun)
    following = next((cat for cat in site.after(i) if cat not in ("``", "PRT", "ADVP")), None)
    is_addressed = following in ("S", "SBAR", "SBARQ") or (verb not in ("show", "allow") and is_person(noun))
    return verb in _ADDRESSING and is_addressed


@example("(VP row/VB (PP to/IN (NP Oslo/NNP)))", "obl(row, Oslo)")
@rule(Step.BY_WORDS, on=f"VP {CLAUSAL} SBAR FRAG ADJP WHADJP ADVP WHADVP PP RRC UCP X INTJ ROOT", having="PP WHPP")
def oblique(site: Site, i: int, kid: Tree) -> str | None:
    """They fly to the *island*; she left without *paying*."""
    if is_nominal_clause(kid):
        return "advcl"
    if site.parent in ("PP", "FRAG", "UCP") and site.kids[site.head].anchor.cat.startswith(("N", "CD", "PRP", "$")):
        return "nmod"
    by = kid.children[0].low == "by" and site.cats[site.head] == "VBN"
    return "obl:agent" if by and not kid.label.is_adverbial else "obl"


@example("(VP wants/VBZ (S (VP to/TO (VP row/VB))))", "xcomp(wants, row)")
@rule(Step.BY_WORDS, on="VP", having="S")
def clause_after_verb(site: Site, i: int, kid: Tree) -> str | None:
    """She wants to *row*; she left to *row*; she said : `` We *row* . ''"""
    verb, form = governing_verb(site), verb_form(kid)
    is_finite = form not in ("TO", "VBG", "VBN", "VB", "")
    if not (verb and _is_complement(site, i, kid)):
        return "parataxis" if is_finite else "advcl"
    is_quoted = site.left(i) in (",", ":", "``") and form not in ("TO", "VBG")
    is_said = verb in listed("verb: saying") and form in ("VB", "") and "NP" not in kid.cats[:-1]
    return "ccomp" if is_finite or is_quoted or is_said else "xcomp"


@example("(VP said/VBD (SBAR that/IN (S (NP it/PRP) (VP sank/VBD))))", "ccomp(said, sank)")
@rule(Step.BY_WORDS, on="VP ADJP ADVP WHADJP", having="SBAR")
def subordinate_clause(site: Site, i: int, kid: Tree) -> str | None:
    """She said that it *sank*; she left when it *sank*."""
    if governing_verb(site):
        return "ccomp" if _is_complement(site, i, kid) else "advcl"
    # Restoring does not judge what follows an adjective or an adverb.
    first = first_sbar(kid).children[0]
    is_graded = site.parent == "ADJP" and site.kids[0].anchor.low in ("so", "too", "as", "more")
    if kid.label.is_adverbial or site.parent == "ADVP" or is_graded:
        return "advcl"
    if first.cat == "S" or first.low in _COMPLEMENTIZERS:
        return "advcl" if first.cat == "S" and verb_form(first) == "TO" else "ccomp"
    if first.low == "if" or first.cat == "WHADVP":
        return "ccomp" if site.word() in ("sure", "clear") or first.anchor.low in ("how", "why") else "advcl"
    return "ccomp" if first.cat in ("WHNP", "WHADJP", "WHPP") and site.left(i) != "," else "advcl"


@example("(VP looks/VBZ (ADJP old/JJ))", "xcomp(looks, old)")
@rule(Step.BY_WORDS, on="VP", having="SBARQ SQ SINV FRAG ADJP VP UCP")
def other_complement(site: Site, i: int, kid: Tree) -> str | None:
    """He asked : `` Who *came* ? ''; it looks *old*."""
    if kid.cat in _SENTENCES:
        return "ccomp" if governing_verb(site) and _is_complement(site, i, kid) else "parataxis"
    return "advcl" if site.left(i) == "," or is_adjunct(kid) else "xcomp"


@example("(ADJP ready/JJ (S (VP to/TO (VP row/VB))))", "xcomp(ready, row)")
@rule(Step.BY_WORDS, on="ADJP ADVP WHADJP", having="S")
def infinitive_of_adjective(site: Site, i: int, kid: Tree) -> str | None:
    """ready to *leave*; too wet to *burn*; glad to *help*"""
    graded = site.kids[0].anchor.low in ("too", "so") or site.kids[i - 1].anchor.low == "enough"
    graded = graded or site.kids[site.head].anchor.low in _FEELINGS
    return "advcl" if graded or site.parent == "ADVP" or verb_form(kid) != "TO" else "xcomp"


@example("(S (S (VP rowing/VBG)) (VP takes/VBZ (NP time/NN)))", "csubj(takes, rowing)")
@rule(Step.BY_WORDS, on=f"{CLAUSAL} FRAG SBAR ROOT", having="S SBAR SQ SINV SBARQ FRAG")
def clause_in_clause(site: Site, i: int, kid: Tree) -> str | None:
    """*Mending* sails takes time; if it *rains* , we stay; it *sank* , she said."""
    tags, head = kid.label.tags, site.cats[site.head]
    no_subject = i < site.head and head == "VP" and "NP" not in site.around(i) and site.right(i) != ","
    no_subject = no_subject and verb_form(site.node) != "VB" and kid.children[0].low not in ("if", "while", "since")
    if "SBJ" in tags or (no_subject and not tags and site.parent == "S"):
        return "csubj"
    if kid.cat == "SBAR" or kid.label.is_adverbial:
        return "advcl"
    if head == "NP" and site.left(i) == ":" and i == site.head + 2:
        return "appos"
    if kid.cat == "S" and not has_subject(kid) and verb_form(kid) in ("TO", "VBG", "VBN") and head not in _SENTENCES:
        return "advcl"
    if head == "VP" and (i < site.head or site.parent == "SINV") and ("TPC" in tags or _reports_speech(site)):
        return "ccomp"
    return "parataxis"


@example("(SBAR (WHNP who/WP) (S (VP rowed/VBD)))", "nsubj(rowed, who)")
@rule(Step.BY_WORDS, on="SBAR SBARQ", having="WHNP WHADJP")
def wh_argument(site: Site, i: int, kid: Tree) -> str | None:
    """the boat *that* sank; the boat *that* she built"""
    clause = site.kids[site.head]
    while clause.cats[:1] in (("S",), ("SQ",)):
        clause = clause.children[0]
    if "NP" not in clause.cats and "NP-TMP" not in clause.cats and verb_form(clause) != "TO":
        return "nsubj"
    return "dobj" if kid.cat == "WHNP" else "advmod"


@example("(FRAG (NP cod/NN) ,/, (NP ling/NN))", "list(cod, ling)")
@rule(Step.BY_WORDS, on=f"{CLAUSAL} FRAG ROOT X UCP INTJ PRN")
def loose_phrase(site: Site, i: int, kid: Tree) -> str | None:
    """Good food , *friendly* staff ."""
    if kid.cat in NOISE or kid.cat in CC:
        return None
    if kid.cat in ("ADJP", "VP") and site.parent in ("S", "SINV", "SQ"):
        return "advcl"
    if kid.cat in ANY_NP and is_time(kid):
        return "npadvmod" if site.cats[site.head] in ANY_NP else "tmod"
    if kid.cat == "NP" and site.left(i) == ":" and "NP" in (site.cats[site.head], site.left(i - 1)):
        return "appos"
    if kid.cat == "NP" and site.cats[site.head] == "INTJ":
        return "vocative"
    if kid.cat == "NP" and site.cats[site.head] == "NP":
        return "appos" if kid.cats[0] == "-LRB-" or site.left(i) == "-LRB-" else "list"
    return "parataxis" if kid.children else None
