"""What a verb lacks because it stands further left, or is not said: topics, quotations, ellipsis and broken speech."""

from ptb_args.analyse.restore.editing import Editor, wrap
from ptb_args.analyse.restore.gaps import complements, place_gap
from ptb_args.analyse.restore.stages import Stage
from ptb_args.core.english.phrases import (
    Predicator,
    Verb,
    child,
    first_verb_tag,
    first_word,
    is_dependent,
    is_direct_speech,
    is_time,
    noun_of,
    subject_of,
)
from ptb_args.core.english.valency import is_transitive, takes_clause
from ptb_args.core.english.wordlists import listed
from ptb_args.core.limits import NEAR, NEXT_FEW
from ptb_args.core.rules import example, rule
from ptb_args.core.treebank.heads import head_word
from ptb_args.core.treebank.tree import Tree

_QUOTES = ("S", "SQ", "SBARQ", "SINV", "FRAG")
_HESITATION = ("INTJ", "RB", "PRN")
_DASHES = ("--", "\u2014", "-")
_ASIDES = frozenset({("you", "know"), ("you", "see"), ("i", "mean")})


def before_subject(verb: Verb) -> list[Tree]:
    """The phrases and marks of its clause that precede an active verb, but for the subject."""
    kids = verb.clause.children[:NEAR] if verb.clause and not verb.passive else []
    return [kid for kid in kids if kid.end <= verb.token.start and kid.start < kid.end and "SBJ" not in kid.label.tags]


@example("(S (NP Those/DT boots/NNS) (NP she/PRP) (VP loves/VBZ))", "(NP *T*-1)")
@rule(Stage.FRONTING, on="S", only="trees treebank ud")
def topicalized_object(editor: Editor, verb: Verb, before: list[Tree]) -> Tree | None:
    """A noun phrase straight before the subject that is no time and no one addressed."""
    noun = next((node for node in before if node.cat == "NP"), None)
    if noun is None or noun.label.is_adverbial or editor.is_bound(noun):
        return None
    subject, word = subject_of(verb.clause), head_word(noun)
    if (
        subject is None
        or not 0 <= subject.start - noun.end <= 1
        or is_time(noun)
        or noun_of(word) in listed("adverbial nouns")
    ):
        return None
    is_addressed = subject.start > noun.end and (word.cat in ("NNP", "PRP") or noun.end - noun.start == 1)
    is_quoted = verb.lemma in listed("verb: saying") and child(verb.clause, "``")
    return None if is_addressed or is_quoted else place_gap(editor, noun, verb, need=0.5)


@example("(SINV (ADVP Here/RB) (VP is/VBZ) (NP Bo/NNP))", "(ADVP-PRD *T*-1)")
@rule(Stage.FRONTING, on="S SINV")
def fronted_predicate(editor: Editor, verb: Verb, before: list[Tree]) -> Tree | None:
    """Also without inversion: *there* it is."""
    if verb.lemma != "be" or any("PRD" in node.label.tags or node.start == node.end for node in verb.siblings[:NEAR]):
        return None
    before = [node for node in before if node.cat in ("PP", "ADJP", "ADVP", "NP", "VP")]
    if not before or any(node.cat == "VP" for node in before) or complements(verb, "NP", "ADJP", *_QUOTES, "SBAR"):
        return None
    if verb.clause and verb.clause.cat == "S" and before[-1].cat != "ADJP":
        if first_word(before[-1]).low not in ("here", "there"):
            return None
    return editor.add_complement(verb, f"{before[-1].cat}-PRD", "*T*", before[-1])


def _has_room_for_quotation(verb: Verb) -> bool:
    """The one addressed leaves room, if quotation marks show that there is one: "Row," they told *us*."""
    if verb.passive or verb.lemma == "be" or complements(verb, "S", "SBAR", "SBARQ", "SQ", "ADJP"):
        return False
    if objects := complements(verb, "NP"):
        return len(objects) == 1 and verb.lemma in listed("verb: addressing") and bool(child(verb.clause, "''"))
    return not is_aside(verb)


def is_aside(verb: Predicator) -> bool:
    subject = subject_of(verb.clause)
    return subject is not None and (first_word(subject).low, verb.token.low) in _ASIDES and not verb.auxiliary


def _add_quotation(editor: Editor, verb: Verb, quote: Tree) -> Tree:
    after = next(iter(complements(verb, "NP")), None)
    if is_direct_speech(quote, editor.sentence.tokens):
        return editor.add_complement(verb, "S", "*T*", quote, after)
    clause = editor.add_complement(verb, "SBAR", "0", None, after)
    editor.add_gap(clause, 1, "S", "*T*", quote)
    return clause


@example("(S (S (NP It/PRP) (VP sank/VBD)) ,/, (NP Bo/NNP) (VP said/VBD))", "(SBAR 0 (S *T*-1))")
@rule(Stage.FRONTING, on="S SINV PRN")
def fronted_quotation(editor: Editor, verb: Verb, before: list[Tree]) -> Tree | None:
    """A statement before the subject, or whatever stands there in quotation marks."""
    if not _has_room_for_quotation(verb) or _is_in_later_quotation(verb, editor.sentence.tokens):
        return None
    is_inverted = verb.clause is not None and verb.clause.cat == "SINV"
    is_topic = any("TPC" in node.label.tags and node.cat in _QUOTES for node in before)
    if not (is_inverted or is_topic or takes_clause(verb.lemma) or child(verb.clause, "''")):
        return None
    cats = [node.cat for node in before]
    opening = cats.index("``") if "``" in cats else 0
    quoted = before[opening : cats.index("''")] if "''" in cats else []
    statements = [node for node in before if node.cat in _QUOTES and _is_statement(node)]
    quote = next((node for node in statements + quoted if node.children), None)
    return _add_quotation(editor, verb, quote) if quote else None


def _is_in_later_quotation(verb: Verb, tokens: list[Tree]) -> bool:
    """Whether the verb is itself part of what was said: "Then," he said, "I *asked* for help."."""
    start = max(verb.clause.start if verb.clause else 0, verb.token.start - NEAR)
    marks = [each.cat for each in tokens[start : verb.token.start] if each.cat in ("``", "''")]
    return marks[-2:] == ["''", "``"]


def _is_statement(clause: Tree) -> bool:
    subject = subject_of(clause)
    return (subject is not None and subject.start < subject.end) or first_verb_tag(clause) not in ("TO", "VBG", "VBN")


@example("(S (NP It/PRP) (PRN ,/, (S (NP Bo/NNP) (VP said/VBD)) ,/,) (VP sank/VBD))", "(SBAR 0 (S *T*-1))")
@rule(Stage.OMISSION, on=" ".join(listed("verb: saying", "verbs of finding")))
def quotation_around_parenthesis(editor: Editor, verb: Verb) -> Tree | None:
    if (clause := verb.clause) is None:
        return None
    above = clause if clause.cat == "PRN" else clause.parent
    if above is None or above.cat != "PRN" or not _has_room_for_quotation(verb):
        return None
    while above is not None and above.cat not in _QUOTES:
        above = above.parent
    return _add_quotation(editor, verb, above) if above else None


@example("(S (S (NP It/PRP) (VP sank/VBD)) ,/, (S (NP I/PRP) (VP think/VBP)))", "(SBAR 0 (S *T*-1))")
@rule(Stage.OMISSION, on=" ".join(listed("parenthetical verbs")), only="trees treebank")
def quotation_as_previous_clause(editor: Editor, verb: Verb) -> Tree | None:
    if verb.siblings or verb.passive or not subject_of(verb.clause):
        return None
    above = verb.clause.parent if verb.clause else None
    if verb.clause is None or above is None or above.cat != "S" or len(above.children) > NEAR:
        return None
    before = above.children[: above.children.index(verb.clause)][-2:]
    is_quoted = len(before) == 2 and before[0].cat in _QUOTES and before[1].cat == ","
    return _add_quotation(editor, verb, before[0]) if is_quoted else None


@example("(SBAR as/IN (S (NP we/PRP) (VP call/VBP (NP it/PRP))))", "(NP it/PRP) (NP-PRD *T*)")
@rule(Stage.OMISSION, on=" ".join(listed("verbs of dubbing")))
def name_in_as_clause(editor: Editor, verb: Verb) -> Tree | None:
    """The blind spot , as we call it."""
    above, objects = verb.clause.parent if verb.clause else None, complements(verb, "NP", "ADJP", "S", "SBAR")
    if above is None or above.cat != "SBAR" or first_word(above).low != "as":
        return None
    named = [node for node in objects if node.start < node.end]
    if [node.label.sequence for node in named] != ([] if verb.passive else ["NP"]) or len(objects) > 1:
        return None
    return editor.add_complement(verb, "NP-PRD", "*T*", None, next(iter(objects), None))


def _has_nothing(verb: Verb) -> bool:
    """Nothing that could be its complement."""
    for node in verb.siblings[:NEAR]:
        tags = node.label.tags
        if "PRD" in tags or "CLR" in tags:
            return False
        if is_dependent(node) and "SBJ" not in tags and not node.label.is_adverbial:
            if node.cat not in ("RB", "ADVP", "INTJ", "PRN") or tags or (node.cat, verb.lemma) == ("ADVP", "have"):
                return False
    return True


def _make_auxiliary(editor: Editor, verb: Verb, kind: str, antecedent: Tree | None = None) -> Tree:
    """With a verb phrase to support, it is no main verb."""
    editor.verbs.remove(verb)
    editor.by_clause[verb.clause].remove(verb)
    last = max(i for i, kid in enumerate(verb.phrase.children) if kid is verb.token or "SBJ" in kid.label.tags)
    return editor.add_gap(verb.phrase, last + 1, "VP", kind, antecedent)


@example("(SINV (VP Waiting/VBG) (VP was/VBD) (NP a/DT porter/NN))", "was/VBD (VP *T*-1)")
@rule(Stage.FRONTING, on="SINV", only="trees treebank")
def fronted_verb_phrase(editor: Editor, verb: Verb, before: list[Tree]) -> Tree | None:
    fronted = next((node for node in before if node.cat == "VP"), None)
    if verb.lemma != "be" or fronted is None or not _has_nothing(verb):
        return None
    return _make_auxiliary(editor, verb, "*T*", fronted)


@example("(S (NP We/PRP) (VP did/VBD n't/RB))", "did/VBD (VP *?*)")
@rule(Stage.OMISSION, on="be do have")
def elided_verb_phrase(editor: Editor, verb: Verb) -> Tree | None:
    """Also in a tag question, and in: we could *have*."""
    if not _has_nothing(verb):
        return None
    phrase, auxiliary = verb.phrase, verb.auxiliary
    if verb.lemma == "be":
        is_elided = phrase.cat == "SQ" and bool(child(phrase.parent, "S", "VP"))
    elif auxiliary is not None:
        is_elided = verb.lemma == "have" and auxiliary.cat == "MD" and not verb.siblings
    else:
        is_tag = phrase.cat != "VP" or any(node.low in ("not", "n't") for node in verb.siblings[:1])
        is_elided = verb.token.cat not in ("VBG", "VBN") and (verb.lemma == "do" or is_tag)
    return _make_auxiliary(editor, verb, "*?*") if is_elided else None


@example("It/PRP/nsubj>2 is/VBZ/ROOT>0 --/:/punct>2", "(VP (EDITED is/VBZ))")
@rule(Stage.OMISSION, on="*", only="spacy trf", for_ud="")
def broken_off_verb(editor: Editor, verb: Verb) -> Tree | None:
    """The speaker gave the clause up before its complement, so it says nothing of the verb's frames."""
    if verb.passive or not all(map(_is_hesitation, verb.siblings)) or is_aside(verb):
        return None
    if not _is_broken_off(verb, editor.sentence.tokens):
        return None
    editor.verbs.remove(verb)
    editor.by_clause[verb.clause].remove(verb)
    position = verb.phrase.children.index(verb.token)
    editor.added.insert(0, edited := wrap(verb.phrase, position, position + 1, "EDITED"))
    return edited


def _is_hesitation(node: Tree) -> bool:
    """An adverb is one too, unless it is the complement: I 'm *here*."""
    return not is_dependent(node) or node.cat in _HESITATION or (node.cat == "ADVP" and "PRD" not in node.label.tags)


def _is_broken_off(verb: Verb, tokens: list[Tree]) -> bool:
    """Whether the speaker says it again, or stops at a dash where a complement was to come."""
    following = tokens[verb.token.end : verb.token.end + NEXT_FEW]
    following = [word for word in following if word.cat not in ("UH", "RB", ",")]
    words = [word.low for word in following if word.cat != ":"]
    if words[:1] == [verb.token.low] and verb.token.cat not in ("VB", "VBG"):
        return True  # An imperative or a participle is repeated for emphasis: row , row.
    if verb.token.start > 0 and words[:2] == [tokens[verb.token.start - 1].low, verb.token.low]:
        return _needs_complement(verb)
    is_cut = bool(following) and following[0].low in _DASHES
    # A dash before a conjunction only makes a pause: to kiss -- *or* to kill.
    return is_cut and _needs_complement(verb) and not any(word.cat == "CC" for word in following[1:2])


def _needs_complement(verb: Verb) -> bool:
    if verb.lemma in listed("verb: saying", "verb: asking", "verbs of quoting"):
        return False  # These are whole turns by themselves: I see , I see.
    return verb.lemma in ("be", "have") or verb.lemma in listed("verbs of wanting") or is_transitive(verb.lemma)
