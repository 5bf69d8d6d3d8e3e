"""The dependents of predicates in UD v2. Function tags decide where the tree has them, and words elsewhere."""

from ptb_args.deps.convert.nodes import Node
from ptb_args.deps.convert.rules import by_words
from ptb_args.deps.convert.site import Site, first_sbar, some
from ptb_args.deps.convert.words import ANY_NP, CC, REFLEXIVES, VERBS, among
from ptb_args.deps.ud2.lookups import (
    CLAUSAL,
    LISTS,
    NOISE,
    governing_verb,
    has_subject,
    is_adverbial,
    is_person,
    is_time,
    verb_form,
)
from ptb_args.deps.ud2.nominals import is_nominal_clause
from ptb_args.english.lemmas import verb_lemma
from ptb_args.english.valency import takes_two_objects
from ptb_args.english.wordlists import FLOATING_QUANTIFIERS

_NOUN_PHRASES = "NP NP-TMP NP-ADV"
_PREDICATES = among("VP ADJP NP PP ADVP UCP")
_SENTENCES = among("S SQ SINV SBARQ FRAG")
_FEELINGS = LISTS["adjectives of feeling"]
_COMPLEMENTIZERS = ("that", "whether")
_ADDRESSING = LISTS["verb: addressing"] - {"thank"} | LISTS["verbs with an addressee"]
_RECIPIENT_ALONE = LISTS["verbs with a lone recipient"]
_NAMING = LISTS["verbs of dubbing"]


def _reports_speech(site: Site) -> bool:
    verb = site.kids[site.head].anchor
    return verb.cat in VERBS and verb_lemma(verb) in LISTS["verb: saying"]


@by_words(CLAUSAL, _NOUN_PHRASES)
def subject(site: Site, i: int, kid: Node) -> str | None:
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
        return "tmod" if is_time(kid) else "nsubj" if site.parent == "SINV" and i > site.head else "dobj"
    if i < site.head and site.cats[site.head] not in _SENTENCES:
        if "NP" not in site.cats[i + 1 : site.head][:9]:
            imperative = (site.right(i) in (",", ":") and verb_form(site.node) == "VB") or site.right(i) == "INTJ"
            return "vocative" if imperative else "nsubj"
        if not is_time(kid) and site.right(i) == "NP" and site.kids[i + 1].anchor.low in FLOATING_QUANTIFIERS:
            return "nsubj"
    if is_time(kid) or kid.anchor.low == "way":
        return "tmod"
    if kid.anchor.low in FLOATING_QUANTIFIERS:
        return "advmod"
    return (
        "vocative"
        if kid.anchor.cat == "NNP" or kid.anchor.low in LISTS["nouns of address"]
        else "dislocated"
        if i < site.head
        else "parataxis"
    )


@by_words("VP", _NOUN_PHRASES)
def verb_object(site: Site, i: int, kid: Node) -> str | None:
    """She gave the *owl* a *mouse* last *night*; he became a *pilot*."""
    verb, tags = governing_verb(site), kid.label.tags
    if "VOC" in tags:
        return "vocative"
    if "PRD" not in tags and is_adverbial(kid, verb):
        return "tmod"
    if verb == "be":
        return "nsubj"
    if (not verb and site.cats[site.head] != "VP") or i < site.head:
        return "tmod" if site.cats[site.head] not in ("NN", "NNS", "JJ", "IN", "VB") else "dobj"
    if "PRD" in tags or verb in LISTS["copular verbs"]:
        return "xcomp"
    following = next((each for each in site.kids[i + 1 : i + 3] if each.cat not in ("``", "PRT", "ADVP")), None)
    if following is not None and following.cat == "NP" and not is_adverbial(following, verb):
        if verb in _NAMING or not (takes_two_objects(verb) or is_person(kid)):
            return "dobj"
        return "dobj" if following.anchor.low in REFLEXIVES or verb == "thank" else "iobj"
    if site.left(i) == "NP" and verb not in _NAMING and (kid.anchor.low in REFLEXIVES or verb == "thank"):
        return "vocative" if verb == "thank" else "tmod"
    if verb in _RECIPIENT_ALONE and "NP" not in site.before(i) and is_person(kid):
        return "iobj"
    if verb in _ADDRESSING and site.left(i) != "NP":
        before_clause = following is not None and following.cat in ("S", "SBAR", "SBARQ")
        if before_clause or (verb not in ("show", "allow") and is_person(kid)):
            return "iobj"
    if "NP" in site.before(i) and verb in _NAMING:
        return "xcomp"
    return "dobj"


@by_words(f"VP {CLAUSAL} SBAR FRAG ADJP WHADJP ADVP WHADVP PP RRC UCP X INTJ ROOT", "PP WHPP")
def oblique(site: Site, i: int, kid: Node) -> str | None:
    """They fly to the *island*; she left without *paying*."""
    if is_nominal_clause(kid):
        return "advcl"
    if site.parent in ("PP", "FRAG", "UCP") and site.kids[site.head].anchor.cat.startswith(("N", "CD", "PRP", "$")):
        return "nmod"
    by = kid.children[0].low == "by" and site.cats[site.head] == "VBN"
    return "obl:agent" if by and not kid.label.is_adverbial else "obl"


@by_words("VP", "S")
def clause_after_verb(site: Site, i: int, kid: Node) -> str | None:
    """She wants to *row*; she left to *row*; she said : `` We *row* . ''"""
    verb, form = governing_verb(site), verb_form(kid)
    if kid.label.is_adverbial:
        return "advcl"
    if form not in ("TO", "VBG", "VBN", "VB", ""):
        return "ccomp" if verb and (verb in LISTS["verb: saying"] or site.left(i) in (*VERBS, "``")) else "parataxis"
    if not verb or i < site.head:
        return "advcl"
    if site.left(i) in (",", ":", "``"):
        return "advcl" if (form != "VB" and verb not in LISTS["verb: saying"]) or form == "VBG" else "ccomp"
    if verb in ("say", "think", "ask", "write") and (form == "VB" or (not form and "NP" not in kid.cats[:-1])):
        return "ccomp"
    if form == "VBN" and "NP" not in kid.cats[:-1] and verb not in LISTS["verb: linking"] and verb != "get":
        return "advcl"
    if "NP" in kid.cats[:-1] or form in ("", "VB", "VBN"):
        return "xcomp"
    if (
        verb in ("use", "come", "go")
        and site.word() != "going"
        and (site.cats[site.head] == "VBN" or i > site.head + 1)
    ):
        return "advcl"
    after_object = some(ANY_NP, site.before(i))
    if form == "VBG":
        return "xcomp" if not after_object and verb in LISTS["verb: gerund"] else "advcl"
    if after_object:
        return "xcomp" if verb in LISTS["verb: object control"] else "advcl"
    selects = verb in LISTS["verb: infinitive"] or verb in LISTS["verb: object control"]
    if "PP" in site.before(i):
        selects = verb in ("seem", "appear", "call") or (
            site.cats[site.head] == "VBN" and verb in LISTS["verb: object control"]
        )
    return "xcomp" if selects and verb != "wait" else "advcl"


@by_words("VP ADJP ADVP WHADJP", "SBAR")
def subordinate_clause(site: Site, i: int, kid: Node) -> str | None:
    """She said that it *sank*; she left when it *sank*."""
    if kid.label.is_adverbial:
        return "advcl"
    first, verb = first_sbar(kid).children[0], governing_verb(site)
    if site.parent == "ADVP" or (site.parent == "ADJP" and site.kids[0].anchor.low in ("so", "too", "as", "more")):
        return "advcl"
    if first.cat == "S" or first.low in _COMPLEMENTIZERS:
        return "advcl" if first.cat == "S" and verb_form(first) == "TO" and not verb else "ccomp"
    asked = (verb in LISTS["verb: asking"] or site.word() in ("sure", "clear")) and site.left(i) != ","
    if first.low == "if" or first.cat == "WHADVP":
        free = "NP" not in site.before(i) or verb in LISTS["verb: addressing"] or verb == "show"
        return "ccomp" if (asked and free) or (first.anchor.low in ("how", "why") and free) else "advcl"
    if first.cat in ("WHNP", "WHADJP", "WHPP"):
        return "advcl" if site.left(i) == "," else "ccomp"
    return "advcl"


@by_words("VP", "SBARQ SQ SINV FRAG ADJP VP UCP")
def other_complement(site: Site, i: int, kid: Node) -> str | None:
    """He asked : `` Who *came* ? ''; it looks *old*."""
    if kid.cat in _SENTENCES:
        return "ccomp" if _reports_speech(site) else "parataxis"
    return "advcl" if site.left(i) == "," or kid.label.is_adverbial else "xcomp"


@by_words("ADJP ADVP WHADJP", "S")
def infinitive_of_adjective(site: Site, i: int, kid: Node) -> str | None:
    """ready to *leave*; too wet to *burn*; glad to *help*"""
    graded = site.kids[0].anchor.low in ("too", "so") or site.kids[i - 1].anchor.low == "enough"
    graded = graded or site.kids[site.head].anchor.low in _FEELINGS
    return "advcl" if graded or site.parent == "ADVP" or verb_form(kid) != "TO" else "xcomp"


@by_words(f"{CLAUSAL} FRAG SBAR ROOT", "S SBAR SQ SINV SBARQ FRAG")
def clause_in_clause(site: Site, i: int, kid: Node) -> str | None:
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


@by_words("SBAR SBARQ", "WHNP WHADJP")
def wh_argument(site: Site, i: int, kid: Node) -> str | None:
    """the boat *that* sank; the boat *that* she built"""
    clause = site.kids[site.head]
    while clause.cats[:1] in (("S",), ("SQ",)):
        clause = clause.children[0]
    if "NP" not in clause.cats and "NP-TMP" not in clause.cats and verb_form(clause) != "TO":
        return "nsubj"
    return "dobj" if kid.cat == "WHNP" else "advmod"


@by_words(f"{CLAUSAL} FRAG ROOT X UCP INTJ PRN", "*")
def loose_phrase(site: Site, i: int, kid: Node) -> str | None:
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
