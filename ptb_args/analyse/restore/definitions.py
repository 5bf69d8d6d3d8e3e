"""Where our notion of an argument differs from a source's. These rules run on treebanks too."""

from itertools import pairwise

from ptb_args.analyse.restore.context import preposition_of
from ptb_args.analyse.restore.editing import Editor, relabel, set_tags, wrap
from ptb_args.analyse.restore.functions import UNSELECTABLE
from ptb_args.analyse.restore.stages import Stage
from ptb_args.core.english.clefts import focus_of
from ptb_args.core.english.expressions import expression_of, expressions
from ptb_args.core.english.measures import MEASURING, is_measure
from ptb_args.core.english.phrases import Verb, child, first_verb_tag, first_word, is_adjunct, is_dependent
from ptb_args.core.english.wordlists import listed
from ptb_args.core.limits import NEAR
from ptb_args.core.rules import example, rule
from ptb_args.core.treebank.labels import CONJUNCTIONS
from ptb_args.core.treebank.tree import Tree

_QUESTION_WORDS = frozenset("how what when where which who why".split())
_SELECTING_TAGS = frozenset({"CLR", "DIR", "DTV", "PRD", "PUT"})


def _phrases(verb: Verb) -> list[Tree]:
    """With any gaps, and without an inverted subject."""
    phrases = [each for each in verb.siblings[:NEAR] if each.children and is_dependent(each)]
    return [each for each in phrases if "SBJ" not in each.label.tags]


def _lone_word(node: Tree) -> str | None:
    return first_word(node).low if node.end - node.start == 1 else None


def _select(node: Tree) -> Tree | None:
    """A place keeps its tag beside the new one."""
    if not _SELECTING_TAGS.isdisjoint(node.label.tags) or (node.cat in ("PP", "NP") and not node.label.tags):
        return None
    return set_tags(node, "LOC", "CLR") if "LOC" in node.label.tags else set_tags(node, "CLR")


@example("(VP keep/VB (NP it/PRP) (PP-MNR in/IN (NP mind/NN)))", "(PP-CLR in/IN")
@rule(Stage.DEFINITION, on=" ".join(expressions()))
def part_of_expression(editor: Editor, verb: Verb) -> Tree | None:
    found = expression_of(verb, editor.traces)
    parts = [each for each in (found.node, found.beside) if each and each.cat != "PRT"] if found else []
    return next(filter(None, [_select(each) for each in parts if each.cat != "S"]), None)


@example("(VP wonder/VBP (ADVP-PRP why/WRB))", "(SBAR (WHADVP why/WRB))")
@rule(Stage.DEFINITION, on=" ".join(listed("verb: asking") - {"say", "find"}))
def lone_question_word(editor: Editor, verb: Verb) -> Tree | None:
    """It is what is left of a question."""
    node = next((each for each in _phrases(verb) if _lone_word(each) in _QUESTION_WORDS), None)
    if node is None or node.label.sequence == "SBAR":
        return None
    if not node.children[0].cat.startswith("WH"):
        editor.added.append(wrap(node, 0, len(node.children), "WHADVP" if first_word(node).cat == "WRB" else "WHNP"))
    return relabel(node, "SBAR")


@example("(VP said/VBD (INTJ no/UH))", "(FRAG no/UH)")
@rule(Stage.DEFINITION, on="say")
def interjection_as_quotation(editor: Editor, verb: Verb) -> Tree | None:
    phrases = _phrases(verb)
    if not phrases or phrases[0].cat != "INTJ" or any(each.cat in ("NP", "S", "SBAR") for each in phrases):
        return None
    return relabel(phrases[0], "FRAG")


@example("(VP got/VBD (NP-LOC home/NN))", "(NP-DIR home/NN)")
@rule(Stage.DEFINITION, on=" ".join(listed("verbs of travel", "verb: motion", "verbs of dwelling") | {"get"}))
def home_as_place(editor: Editor, verb: Verb) -> Tree | None:
    node = next((each for each in _phrases(verb) if _lone_word(each) == "home"), None)
    if node is None or not _SELECTING_TAGS.isdisjoint(node.label.tags):
        return None
    return set_tags(node, "LOC", "CLR") if verb.lemma in listed("verbs of dwelling") else set_tags(node, "DIR")


@example("(S (NP-SBJ It/PRP) (VP is/VBZ (VP based/VBN (NP *) (PP-LOC in/IN (NP Oslo/NNP)))))", "(PP-LOC-CLR")
@rule(Stage.DEFINITION, on=" ".join(listed("verbs of dwelling", "verbs of location")))
def place_of_verb(editor: Editor, verb: Verb) -> Tree | None:
    """We live *in Oslo*; it is based *there*. Treebanks mostly tag these as adjuncts."""
    if verb.lemma not in listed("verbs of location" if verb.passive else "verbs of dwelling"):
        return None
    first = next((each for each in _phrases(verb) if not {"LOC", "CLR", "PRD"}.isdisjoint(each.label.tags)), None)
    return _select(first) if first else None


@example("(VP fooled/VBD (NP us/PRP) (PP-ADV into/IN (S (VP paying/VBG))))", "(PP-CLR into/IN")
@rule(Stage.DEFINITION, for_ud="")
def into_doing(editor: Editor, verb: Verb) -> Tree | None:
    """We fooled him *into paying*. Almost any verb can be used so, and the phrase is never a circumstance."""
    for node in verb.siblings[:NEAR]:
        if node.cat == "PP" and first_word(node).low == "into" and (clause := child(node, "S")):
            if first_verb_tag(clause) == "VBG":
                return _select(node)
    return None


@example("(VP weighs/VBZ (NP-ADV two/CD tons/NNS))", "(NP-EXT")
@rule(Stage.DEFINITION, on=" ".join(MEASURING))
def measure_as_adjunct(editor: Editor, verb: Verb) -> Tree | None:
    nouns = [each for each in _phrases(verb) if each.cat == "NP"]
    for position, noun in enumerate(nouns):
        if noun.start < noun.end and is_adjunct(noun) and not {"EXT", "DIR"} & set(noun.label.tags):
            if is_measure(verb.lemma, noun, is_second=position > 0):
                return set_tags(noun, "EXT")
    return None


@example(
    "(S (NP-SBJ It/PRP) (VP rose/VBD (PP despite/IN (NP ice/NN)) (PP-CLR to/TO (NP us/PRP))))", "(PP-ADV despite/IN"
)
@rule(Stage.DEFINITION, only="treebank", for_ud="")
def untagged_adjunct(editor: Editor, verb: Verb) -> Tree | None:
    """The paper takes any PP without a tag for an argument, also where no verb selects its preposition."""
    tagged = None
    for node in verb.siblings[:NEAR]:
        if node.label.sequence == "PP" and node.start < node.end:
            if tag := UNSELECTABLE.get(preposition_of(node)[0]):
                tagged = set_tags(node, tag)
    return tagged


@example("(S (NP-SBJ-1 It/PRP) (VP was/VBD (VP (VP sold/VBN (NP *-1)) --/: (NP a/DT pity/NN))))", "(NP-ADV a/DT")
@rule(Stage.DEFINITION, only="treebank trees", for_ud="")
def afterthought(editor: Editor, verb: Verb) -> Tree | None:
    """A noun phrase that a dash or a comma sets off from a whole VP comments on it, and is no object."""
    for mark, noun in pairwise(verb.siblings[:NEAR]):
        host = noun.parent
        if noun.label.sequence == "NP" and mark.cat in (":", ",") and host is not None and host is not verb.phrase:
            if child(host, *CONJUNCTIONS) is None and noun.start < noun.end:
                return set_tags(noun, "ADV")
    return None


@example("(S-CLF (NP-SBJ It/PRP) (VP was/VBD (NP-PRD Ida/NNP) (SBAR (WHNP who/WP) (S (VP ran/VBD)))))", "(SBAR-ADV")
@rule(Stage.DEFINITION, on="be", for_ud="")
def clause_of_cleft(editor: Editor, verb: Verb) -> Tree | None:
    """It was Ida *that rowed*. The clause is a kind of relative, and no complement of *be*."""
    phrases = _phrases(verb)
    if len(phrases) < 2 or phrases[-1].label.plain != "SBAR":
        return None
    return set_tags(phrases[-1], "ADV") if focus_of(phrases[-1]) else None
