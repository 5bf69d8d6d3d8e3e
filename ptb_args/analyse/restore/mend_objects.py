"""What follows a verb, where a parser joined what is apart or labelled it wrongly."""

from ptb_args.analyse.restore.editing import relabel, set_tags, unwrap, wrap
from ptb_args.analyse.restore.stages import Stage
from ptb_args.core.english.expressions import fixed_noun, prepositions_after
from ptb_args.core.english.lemmas import BE
from ptb_args.core.english.phrases import FINITE, child, first_verb_tag, first_word, is_person
from ptb_args.core.english.valency import is_transitive, is_well_known, takes_clause, takes_two_objects, valency
from ptb_args.core.english.wordlists import FLOATING_QUANTIFIERS, SUBJECT_PRONOUNS, listed
from ptb_args.core.rules import example, rule
from ptb_args.core.treebank.heads import head_word
from ptb_args.core.treebank.tree import Tree


@example("(S (VP asked/VBD (NP-SBJ us/PRP) (S (VP to/TO (VP row/VB)))))", "asked/VBD (NP us/PRP)")
@rule(Stage.COMPLEMENT, on="NP-SBJ S-PRD")
def stray_tag(phrase: Tree, lemma: str, node: Tree) -> Tree | None:
    """Programs that add function tags take an object for a subject, and a small clause for a predicative."""
    if node.cat == "S":
        return None if lemma in listed("verb: linking") else set_tags(node)
    is_inverted = phrase.parent is None or phrase.parent.cat == "SINV" or lemma in listed("verb: intransitive")
    return None if is_inverted else set_tags(node)


@example("(S (S (VP Row/VB)) ,/, ''/'' (VP said/VBD (NP Ida/NNP)))", "said/VBD (NP-SBJ Ida/NNP)")
@rule(Stage.COMPLEMENT, on="NP")
def speaker_as_object(phrase: Tree, lemma: str, node: Tree) -> Tree | None:
    clause = phrase.parent
    if clause is None or clause.cat not in ("S", "SINV") or child(clause, "NP") or not child(clause, "''"):
        return None
    if phrase.children[0].cat not in ("VBD", "VBZ") or lemma not in listed("verbs of quoting"):
        return None
    relabel(clause, "SINV")
    return set_tags(node, "SBJ")


@example("(VP want/VB (WHNP what/WP))", "(NP what/WP)")
@rule(Stage.COMPLEMENT, on="WHNP")
def question_word_in_place(phrase: Tree, lemma: str, node: Tree) -> Tree | None:
    return relabel(node, "NP")


@example("(VP went/VBD (PP (NP home/NN)))", "went/VBD (NP home/NN)")
@rule(Stage.COMPLEMENT, on="PP", having="NP ADVP")
def phrase_without_preposition(phrase: Tree, lemma: str, node: Tree) -> Tree | None:
    return unwrap(phrase, 1) if len(node.children) == 1 else None


@example("(VP took/VBD (NP (NP care/NN) (PP of/IN (NP us/PRP))))", "took/VBD (NP care/NN) (PP")
@rule(Stage.COMPLEMENT, on="NP", having="PP")
def fixed_object_with_its_preposition(phrase: Tree, lemma: str, node: Tree) -> Tree | None:
    noun = node.children[0]
    entry = (
        fixed_noun(lemma, node, prepositions_after(node, [])) if noun.cat == "NP" and len(node.children) == 2 else None
    )
    is_its_own = entry is not None and entry.article is None and entry.preposition == first_word(node.children[1]).low
    return unwrap(phrase, 1) if is_its_own else None


@example("(VP gave/VBD (S (NP her/PRP) (NP a/DT rope/NN)))", "(VP gave/VBD (NP her/PRP) (NP a/DT rope/NN))")
@rule(Stage.COMPLEMENT, on="NP S", having="NP")
def two_objects_as_one_phrase(phrase: Tree, lemma: str, node: Tree) -> Tree | None:
    """As a small clause, or as an apposition to a pronoun."""
    first, second = node.children[0], node.children[-1]
    if len(node.children) != 2 or (first.cat, second.cat) != ("NP", "NP") or lemma in listed("verb: naming"):
        return None
    if node.cat == "NP" and (head_word(first).cat != "PRP" or first_word(second).low in FLOATING_QUANTIFIERS):
        return None
    if not (takes_two_objects(lemma) or (lemma in listed("benefactive verbs") and is_person(first))):
        return None
    set_tags(first)
    set_tags(second)
    return unwrap(phrase, 1)


@example("(VP urged/VBD (NP the/DT crew/NN (S (VP to/TO (VP row/VB)))))", "(NP the/DT crew/NN) (S")
@rule(Stage.COMPLEMENT, on="NP", having="S SBAR")
def infinitive_inside_object(phrase: Tree, lemma: str, node: Tree) -> Tree | None:
    *before, last = node.children
    body = last.children[0] if last.cat == "SBAR" and len(last.children) == 1 else last
    if not before or lemma not in listed("control verbs", "verbs of causing") or first_verb_tag(body) != "TO":
        return None
    if body is not last:
        unwrap(node, len(before))
    if [kid.cat for kid in before] != ["NP"]:
        wrap(node, 0, len(before), "NP")
    return unwrap(phrase, 1)


@example("(VP made/VBD (S (NP us/PRP) (VP row/VBP)))", "row/VB)")
@rule(Stage.COMPLEMENT, on="S", having="NP")
def bare_infinitive_as_present(phrase: Tree, lemma: str, node: Tree) -> Tree | None:
    verb = child(child(node, "VP"), "VBP") if lemma in listed("verbs with a bare infinitive") else None
    return relabel(verb, "VB") if verb else None


@example("(VP signed/VBD (S (NP the/DT forms/NNS) (VP filed/VBN)))", "(NP (NP the/DT forms/NNS) (VP filed/VBN))")
@rule(Stage.COMPLEMENT, on="S SBAR", having="NP S")
def object_as_clause(phrase: Tree, lemma: str, node: Tree) -> Tree | None:
    """This common verb takes no clause, so the clause's subject is its object, and the rest modifies that."""
    clause = node.children[0] if node.cat == "SBAR" and len(node.children) == 1 else node
    if clause.cat != "S" or len(clause.children) < 2 or takes_clause(lemma) or not is_transitive(lemma):
        return None
    if not is_well_known(lemma):
        return None
    noun, form = clause.children[0], first_verb_tag(clause)
    if noun.cat != "NP" or noun.start == noun.end or first_word(noun).low in SUBJECT_PRONOUNS | {"there"}:
        return None
    if form in FINITE:
        is_clause = (lemma in listed("small clause verbs") and node is clause) or phrase.children[0].cat == "VBN"
    else:
        is_clause = lemma in listed("small clause verbs", "verb: object control", "verb: gerund")
        is_clause = is_clause or form in (None, "VBG") or valency(lemma).object_and_predicate > 0.05
    if is_clause:
        return None
    if clause is not node:
        unwrap(node, 0)
    set_tags(noun)
    if form in FINITE or form == "TO":
        wrap(node, 1, len(node.children), "S")
        wrap(node, 1, 2, "SBAR")
    return relabel(node, "NP")


@example("(VP look/VB (ADVP forward/RB (PP to/IN (NP it/PRP))))", "(ADVP forward/RB) (PP to/IN")
@rule(Stage.MEND, on="VP", having="ADVP", only="trees spacy trf")
def preposition_inside_particle(phrase: Tree) -> Tree | None:
    """The verb selects both, and so both should be its sisters. But *out of* is one preposition."""
    for at, kid in enumerate(phrase.children):
        if kid.label.sequence in ("ADVP", "ADVP-DIR", "ADVP-CLR") and [each.cat for each in kid.children[1:]] == ["PP"]:
            if kid.children[0].low in listed("adverbs of direction") and phrase.children[0].low not in BE:
                if first_word(kid.children[1]).low == "of":
                    return relabel(kid, kid.label.sequence.replace("ADVP", "PP"))
                wrap(kid, 0, 1, kid.label.sequence)
                return unwrap(phrase, at)
    return None
