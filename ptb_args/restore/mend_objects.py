"""What follows a verb, where a parser joined what is apart or labelled it wrongly."""

from ptb_args.english.lemmas import BE, verb_lemma
from ptb_args.english.phrases import FINITE, child, first_verb_tag, first_word, is_person
from ptb_args.english.valency import is_transitive, takes_clause, takes_two_objects, valency
from ptb_args.english.wordlists import FLOATING_QUANTIFIERS, listed
from ptb_args.restore.editing import relabel, set_tags, unwrap, wrap
from ptb_args.restore.rules import Stage, rule
from ptb_args.treebank.heads import head_word
from ptb_args.treebank.labels import VERB_TAGS
from ptb_args.treebank.tree import Tree

SUBJECT_PRONOUNS = ("i", "we", "he", "she", "they")


def next_to_verb(phrase: Tree, *labels: str) -> tuple[str, Tree] | None:
    """The lemma of the verb that opens a VP, and the phrase after it, if that has words and one of these labels."""
    kids = phrase.children
    if len(kids) > 1 and kids[1].label.sequence in labels and kids[0].cat in VERB_TAGS and kids[1].start < kids[1].end:
        return (verb_lemma(kids[0]), kids[1]) if kids[1].children else None
    return None


@rule(
    Stage.MEND,
    on="VP",
    having="NP S",
    example="(S (VP asked/VBD (NP-SBJ us/PRP) (S (VP to/TO (VP row/VB)))))",
    gives="asked/VBD (NP us/PRP)",
)
def stray_tag(phrase: Tree) -> Tree | None:
    """Programs that add function tags take an object for a subject, and a small clause for a predicative."""
    if not (found := next_to_verb(phrase, "NP-SBJ", "S-PRD")):
        return None
    lemma, node = found
    if node.cat == "S":
        return None if lemma in listed("verb: linking") else set_tags(node)
    is_inverted = phrase.parent is None or phrase.parent.cat == "SINV" or lemma in listed("verb: intransitive")
    return None if is_inverted else set_tags(node)


@rule(Stage.MEND, on="VP", having="WHNP", example="(VP want/VB (WHNP what/WP))", gives="(NP what/WP)")
def question_word_in_place(phrase: Tree) -> Tree | None:
    return relabel(found[1], "NP") if (found := next_to_verb(phrase, "WHNP")) else None


@rule(Stage.MEND, on="VP", having="PP", example="(VP went/VBD (PP (NP home/NN)))", gives="went/VBD (NP home/NN)")
def phrase_without_preposition(phrase: Tree) -> Tree | None:
    for at, kid in enumerate(phrase.children):
        if kid.label.sequence == "PP" and len(kid.children) == 1 and kid.children[0].cat in ("NP", "ADVP"):
            unwrap(phrase, at)
            return phrase.children[at]
    return None


@rule(
    Stage.MEND,
    on="VP",
    having="NP",
    example="(VP took/VBD (NP (NP care/NN) (PP of/IN (NP us/PRP))))",
    gives="took/VBD (NP care/NN) (PP",
)
def fixed_object_with_its_preposition(phrase: Tree) -> Tree | None:
    if not (found := next_to_verb(phrase, "NP")) or [kid.cat for kid in found[1].children] != ["NP", "PP"]:
        return None
    lemma, noun = found[0], found[1].children[0]
    if f"{lemma} {head_word(noun).low}" not in listed("fixed objects") or first_word(noun).low in ("the", "a"):
        return None
    unwrap(phrase, 1)
    return noun


@rule(
    Stage.MEND,
    on="VP",
    having="NP",
    example="(VP gave/VBD (NP (NP her/PRP) (NP a/DT pear/NN)))",
    gives="gave/VBD (NP her/PRP) (NP a/DT",
)
def two_objects_as_one(phrase: Tree) -> Tree | None:
    if not (found := next_to_verb(phrase, "NP")) or found[0] not in listed("verb: giving"):
        return None
    parts = found[1].children
    if [kid.cat for kid in parts] != ["NP", "NP"] or head_word(parts[0]).cat != "PRP":
        return None
    if first_word(parts[1]).low in FLOATING_QUANTIFIERS:
        return None
    unwrap(phrase, 1)
    return parts[0]


@rule(
    Stage.MEND,
    on="VP",
    having="NP",
    example="(VP urged/VBD (NP the/DT crew/NN (S (VP to/TO (VP row/VB)))))",
    gives="(NP the/DT crew/NN) (S",
)
def infinitive_inside_object(phrase: Tree) -> Tree | None:
    if not (found := next_to_verb(phrase, "NP")) or found[0] not in listed("control verbs", "verbs of causing"):
        return None
    noun = found[1]
    *before, last = noun.children
    body = last.children[0] if last.cat == "SBAR" and len(last.children) == 1 else last
    if not before or body.cat != "S" or first_verb_tag(body) != "TO":
        return None
    if body is not last:
        unwrap(noun, len(before))
    if [kid.cat for kid in before] != ["NP"]:
        wrap(noun, 0, len(before), "NP")
    unwrap(phrase, 1)
    return body


@rule(
    Stage.MEND,
    on="VP",
    having="S",
    example="(VP gave/VBD (S (NP her/PRP) (NP a/DT rope/NN)))",
    gives="(VP gave/VBD (NP her/PRP) (NP a/DT rope/NN))",
)
def two_objects_as_small_clause(phrase: Tree) -> Tree | None:
    if not (found := next_to_verb(phrase, "S")) or [kid.cat for kid in found[1].children] != ["NP", "NP"]:
        return None
    lemma, (first, second) = found[0], found[1].children
    is_for_someone = lemma in listed("benefactive verbs") and is_person(first)
    if lemma in listed("verb: naming", "verbs of dubbing") or not (takes_two_objects(lemma) or is_for_someone):
        return None
    unwrap(phrase, 1)
    set_tags(second)
    return set_tags(first)


@rule(Stage.MEND, on="VP", having="S", example="(VP made/VBD (S (NP us/PRP) (VP row/VBP)))", gives="row/VB)")
def bare_infinitive_as_present(phrase: Tree) -> Tree | None:
    if not (found := next_to_verb(phrase, "S")) or found[0] not in listed("verbs with a bare infinitive"):
        return None
    verb = child(child(found[1], "VP"), "VBP")
    return relabel(verb, "VB") if verb else None


@rule(
    Stage.MEND,
    on="VP",
    having="S SBAR",
    example="(VP signed/VBD (S (NP the/DT forms/NNS) (VP filed/VBN)))",
    gives="(NP (NP the/DT forms/NNS) (VP filed/VBN))",
)
def object_as_clause(phrase: Tree) -> Tree | None:
    """This verb takes no clause, so the clause's subject is its object, and the rest modifies that."""
    if not (found := next_to_verb(phrase, "S", "SBAR")) or takes_clause(found[0]) or not is_transitive(found[0]):
        return None
    lemma, node = found
    clause = node.children[0] if node.cat == "SBAR" and len(node.children) == 1 else node
    if clause.cat != "S" or len(clause.children) < 2 or (noun := clause.children[0]).cat != "NP":
        return None
    form = first_verb_tag(clause)
    if form in (None, "VBG") or noun.start == noun.end or first_word(noun).low in (*SUBJECT_PRONOUNS, "there"):
        return None
    if form in FINITE:
        is_clause = (lemma in listed("small clause verbs") and node is clause) or phrase.children[0].cat == "VBN"
    else:
        is_clause = lemma in listed("small clause verbs", "verb: object control", "verb: gerund")
        is_clause = is_clause or valency(lemma).object_and_predicate > 0.05
    if is_clause:
        return None
    if clause is not node:
        unwrap(node, 0)
    set_tags(noun)
    if form in FINITE or form == "TO":
        wrap(node, 1, len(node.children), "S")
        wrap(node, 1, 2, "SBAR")
    return relabel(node, "NP")


@rule(
    Stage.MEND,
    on="VP",
    having="ADVP",
    example="(VP look/VB (ADVP forward/RB (PP to/IN (NP it/PRP))))",
    gives="(ADVP forward/RB) (PP to/IN",
)
def preposition_inside_particle(phrase: Tree) -> Tree | None:
    """The verb selects both, and so both should be its sisters. But *out of* is one preposition."""
    for at, kid in enumerate(phrase.children):
        if kid.label.sequence in ("ADVP", "ADVP-DIR", "ADVP-CLR") and [each.cat for each in kid.children[1:]] == ["PP"]:
            if kid.children[0].low in listed("adverbs of direction") and phrase.children[0].low not in BE:
                if first_word(kid.children[1]).low == "of":
                    return relabel(kid, kid.label.sequence.replace("ADVP", "PP"))
                wrap(kid, 0, 1, kid.label.sequence)
                unwrap(phrase, at)
                return phrase.children[at + 1]
    return None
