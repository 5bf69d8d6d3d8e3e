"""Where the gap of a displaced noun phrase goes."""

from ptb_args.analyse.restore.editing import Editor
from ptb_args.analyse.restore.stages import GapSite, Stage
from ptb_args.core.english.phrases import Verb, child, first_verb_tag, is_adjunct, is_stranded, is_time, subject_of
from ptb_args.core.english.valency import is_transitive, takes_two_objects, valency
from ptb_args.core.english.wordlists import listed
from ptb_args.core.limits import NEAR
from ptb_args.core.rules import example, rule
from ptb_args.core.treebank.heads import head_word
from ptb_args.core.treebank.labels import WH_PHRASES
from ptb_args.core.treebank.tree import Tree

_DEEPEST = 6  # Clauses.


def complements(verb: Verb, *cats: str) -> list[Tree]:
    """As the tree stands now, with any gaps."""
    return [
        node
        for node in verb.siblings[:NEAR]
        if node.cat in cats and not (node.label.tags and ("SBJ" in node.label.tags or is_adjunct(node)))
    ]


def stranded_preposition(verb: Verb) -> Tree | None:
    phrases = verb.siblings[:NEAR]
    phrases += [inner for phrase in phrases if phrase.cat == "ADJP" for inner in phrase.children[:NEAR]]
    return next(filter(is_stranded, phrases), None)


def place_gap(editor: Editor, filler: Tree, verb: Verb, need: float = 0) -> Tree | None:
    """Follows complement clauses down, and then tries their verbs from the lowest up."""
    sites = [GapSite(filler, verb, None, need)]
    while len(sites) < _DEEPEST and (lower := _verb_below(editor, sites[-1].verb)):
        sites.append(GapSite(filler, lower, sites[-1].verb, need))
    for site in reversed(sites):
        if gap := editor.run_first(Stage.GAP, "NP", site):
            return gap
    return None


def _verb_below(editor: Editor, verb: Verb) -> Verb | None:
    """The first verb of its complement clause, unless this verb plainly has the gap itself."""
    inner = _complement_clause(verb)
    if inner is None or stranded_preposition(verb) or _lacks_subject(verb):
        return None
    return next(iter(editor.by_clause.get(inner, [])), None)


def _complement_clause(verb: Verb) -> Tree | None:
    """One that a gap can lie in. In *the days that it takes to get there*, the verb wants the gap itself."""
    inner = next(iter(complements(verb, "S", "SBAR", "ADJP")), None)
    if inner is None or (verb.lemma in listed("verbs of spending") and not verb.passive):
        return None
    if inner.cat == "S":
        return inner
    return None if child(inner, *WH_PHRASES) else child(inner, "S")


def _lacks_subject(verb: Verb) -> Tree | None:
    """The verb's finite complement, if that has no subject."""
    inner = _complement_clause(verb)
    if inner is None or inner.start == inner.end or subject_of(inner) or first_verb_tag(inner) in ("TO", "VBG", "VB"):
        return None
    return None if verb.passive or verb.lemma in listed("verb: linking") else inner


def _wants_object(verb: Verb) -> bool:
    if verb.passive or verb.lemma in listed("verb: intransitive") or complements(verb, "NP"):
        return False
    has_clause = complements(verb, "SBAR") or any(map(subject_of, complements(verb, "S")))
    return not has_clause or verb.lemma in listed("verb: addressing")


@example("(SBAR (WHNP what/WP) (S (NP we/PRP) (VP paid/VBD (PP for/IN))))", "for/IN (NP *T*-1)")
@rule(Stage.GAP)
def object_of_preposition(editor: Editor, site: GapSite) -> Tree | None:
    phrase = stranded_preposition(site.verb)
    return editor.add_after(phrase.children[-1], "NP", "*T*", site.filler) if phrase else None


@example("(SBAR (WHNP who/WP) (S (NP we/PRP) (VP think/VBP (SBAR (S (VP won/VBD))))))", "(NP-SBJ *T*-1) (VP won/VBD)")
@rule(Stage.GAP)
def subject_of_finite_complement(editor: Editor, site: GapSite) -> Tree | None:
    inner = _lacks_subject(site.verb)
    return editor.add_subject(inner, "*T*", site.filler) if inner else None


@example("(SBARQ (WHNP What/WP) (SQ is/VBZ (NP it/PRP)))", "(NP-PRD *T*-1)")
@rule(Stage.GAP)
def predicate_of_copula(editor: Editor, site: GapSite) -> Tree | None:
    verb = site.verb
    if verb.lemma not in ("be", "become") or complements(verb, "NP", "ADJP", "PP", "S", "SBAR", "UCP"):
        return None
    return editor.add_complement(verb, "NP-PRD", "*T*", site.filler, subject_of(verb.phrase))


@example("(SBAR (WHNP whom/WP) (S (NP we/PRP) (VP want/VBP (S (VP to/TO (VP come/VB))))))", "(NP-SBJ *T*-1) (VP to/TO")
@rule(Stage.GAP)
def subject_of_infinitive(editor: Editor, site: GapSite) -> Tree | None:
    """*What we want to eat* lacks an object instead. Between the two, the likelier use of each verb decides."""
    above, verb, clause = site.above, site.verb, site.verb.clause
    if above is None or clause is None or above.passive or subject_of(clause) or complements(above, "NP"):
        return None
    if above.lemma not in listed("control verbs", "raising verbs"):
        return None
    if above.lemma in listed("verbs of wanting") and _wants_object(verb):
        mostly_has_subject = valency(above.lemma).object > 0.6 and valency(above.lemma).clause > 0.05
        is_person = head_word(site.filler).low in ("who", "whom")
        if mostly_has_subject:
            is_lower_object = valency(verb.lemma).object > 0.8
        else:
            is_lower_object = is_transitive(verb.lemma) or not is_person
        if is_lower_object:
            return None
    return editor.add_subject(clause, "*T*", site.filler)


@example("(SBAR (WHNP what/WP) (S (NP we/PRP) (VP sold/VBD)))", "sold/VBD (NP *T*-1)")
@rule(Stage.GAP)
def direct_object(editor: Editor, site: GapSite) -> Tree | None:
    fits = _wants_object(site.verb) and valency(site.verb.lemma).object >= site.need
    return editor.add_complement(site.verb, "NP", "*T*", site.filler) if fits else None


@example("(SBAR (WHNP what/WP) (S (NP we/PRP) (VP call/VBP (NP it/PRP))))", "(NP it/PRP) (NP-PRD *T*-1)")
@rule(Stage.GAP)
def second_complement(editor: Editor, site: GapSite) -> Tree | None:
    """Or a second object: what we gave her. A silent pronoun needs the evidence of a pronoun as the first."""
    filler, verb, objects = site.filler, site.verb, complements(site.verb, "NP")
    if len(objects) != (0 if verb.passive else 1):
        return None
    first = objects[0] if objects else None
    is_named = first is not None and verb.lemma in listed("verbs of dubbing") and not is_time(first)
    if filler.start == filler.end and not is_named and not (first and head_word(first).cat == "PRP"):
        return None
    if is_named and first and "PRD" in first.label.tags:
        return editor.add_complement(verb, "NP", "*T*", filler)  # The boat that we call Ida.
    if verb.lemma in listed("verbs of dubbing"):
        return editor.add_complement(verb, "NP-PRD", "*T*", filler, first)
    return editor.add_complement(verb, "NP", "*T*", filler, first) if takes_two_objects(verb.lemma) else None
