"""The gaps of passives, control and raising, and the clause behind an expletive `it`."""

from ptb_args.analyse.restore.editing import Editor, set_tags, wrap
from ptb_args.analyse.restore.gaps import complements, stranded_preposition
from ptb_args.analyse.restore.stages import Stage
from ptb_args.core.english.clefts import focus_of
from ptb_args.core.english.phrases import (
    FINITE,
    Verb,
    child,
    first_verb_tag,
    first_word,
    is_adjunct,
    is_person,
    subject_of,
)
from ptb_args.core.english.valency import takes_clause
from ptb_args.core.english.wordlists import listed
from ptb_args.core.limits import NEAR
from ptb_args.core.rules import example, rule
from ptb_args.core.treebank.heads import head_word
from ptb_args.core.treebank.labels import WH_PHRASES
from ptb_args.core.treebank.traces import trace_kind, trace_of
from ptb_args.core.treebank.tree import Tree

# Only these prepositions force control: left without *paying*, but talked about *rowing*.
_CONTROLLING = frozenset("after before by from in into instead since through upon while without".split())


def _lacks_subject(editor: Editor, clause: Tree) -> bool:
    if subject_of(clause) is not None:
        return False
    return bool(editor.by_clause.get(clause)) or any("PRD" in each.label.tags for each in clause.children[:NEAR])


@example(
    "(NP (NP nets/NNS) (SBAR (S (NP we/PRP) (VP own/VBP (SBAR (S (VP are/VBP (ADJP old/JJ))))))))",
    "(NP-SBJ *-2) (VP are/VBP",
)
@rule(Stage.UNDERSTOOD, on="S")
def lost_subject(editor: Editor, clause: Tree) -> Tree | None:
    """A parser hangs a main verb under the relative clause before it, or a relative clause under the verb."""
    host = clause.parent
    if host is None or host.cat != "SBAR" or (above := host.parent) is None or above.cat != "VP":
        return None
    if not _lacks_subject(editor, clause) or first_verb_tag(clause) not in FINITE or child(host, *WH_PHRASES):
        return None
    before = [node for node in above.children[:NEAR] if node.cat == "NP" and node.start < node.end <= host.start]
    noun = before[-1] if before else None
    if first_word(host).low != "that":
        while above.parent is not None and above.cat in ("VP", "S"):
            above = above.parent
        noun = child(above.parent, "NP") if above.parent and above.parent.cat == "NP" else noun or child(above, "WHNP")
    return editor.add_subject(clause, "*", noun) if noun else None


@example("(S (NP We/PRP) (VP urged/VBD (NP Bo/NNP) (S (VP to/TO (VP row/VB)))))", "(NP-1 Bo/NNP) (S (NP-SBJ *-1)")
@rule(Stage.UNDERSTOOD, on="S")
def understood_subject(editor: Editor, clause: Tree) -> Tree | None:
    return editor.add_subject(clause, "*", _controller(editor, clause)) if _lacks_subject(editor, clause) else None


@example("(S (NP We/PRP) (VP tried/VBD (S (NP *) (VP to/TO (VP row/VB)))))", "(NP-SBJ *-1)")
@rule(Stage.UNDERSTOOD, on="S", only="trees treebank")
def index_of_understood_subject(editor: Editor, clause: Tree) -> Tree | None:
    """Only in a treebank with all its tags does the lack of an index mean that anyone is meant."""
    subject = subject_of(clause)
    trace = trace_of(subject) if subject and not editor.sentence.annotation.has_all_tags else None
    if trace is None or trace.word not in ("*", "*PRO*") or subject in editor.added:
        return None
    trace.word = editor.trace(trace.word, _controller(editor, clause))
    return subject


def _controller(editor: Editor, clause: Tree) -> Tree | None:
    """Lena wants *to row*; we asked Lena *to row*; *leaving* early , she waved."""
    if clause in editor.extraposed or not _can_be_controlled(clause):
        return None
    dependent = clause
    while dependent.parent is not None and dependent.parent.cat in ("PP", "ADJP", "SBAR", "UCP", "ADVP"):
        dependent = dependent.parent
    above = dependent.parent
    if above is None or above.cat not in ("VP", "S", "SQ", "SINV"):
        return None
    if above.cat == "S" and not child(above, "VP") and "PRD" not in dependent.label.tags:
        return _subject_of_series(editor, clause, above)
    if (verb := editor.by_phrase.get(above)) is None:
        return _subject_over(above)
    return _controlling_object(verb, clause, dependent) or _controlling_subject(verb, clause, dependent)


def _can_be_controlled(clause: Tree) -> bool:
    if (host := clause.parent) is None or "SBJ" in clause.label.tags:
        return False
    if first_verb_tag(clause) in FINITE:
        return host.cat == "S" and child(host, "CC") is not None
    opener = first_word(host).low
    return opener in _CONTROLLING if host.cat == "PP" else host.cat != "SBAR" or opener not in ("as", "than", "how")


def _subject_of_series(editor: Editor, clause: Tree, series: Tree) -> Tree | None:
    """(S *We* rowed) and (S went home)"""
    earlier = [each for each in series.children[:NEAR] if each.cat == "S" and each.end <= clause.start]
    shared = subject_of(earlier[-1]) if earlier and first_verb_tag(clause) != "VB" else None
    return shared or (_controller(editor, series) if child(series, "CC") else None)


def _subject_over(phrase: Tree) -> Tree | None:
    while phrase.cat == "VP" and phrase.parent is not None:
        phrase = phrase.parent
    return child(phrase, "NP") if phrase.cat == "NP" else subject_of(phrase)


def _controlling_subject(verb: Verb, clause: Tree, dependent: Tree) -> Tree | None:
    if verb.passive and "PRP" in dependent.label.tags:
        return None  # The one who acts in "it was raised to stop floods" is not the subject.
    subject = _subject_over(verb.phrase)
    if subject and verb.lemma == "be" and dependent is clause and "PRD" in clause.label.tags:
        # We are to leave; but: the plan is to leave.
        return subject if is_person(subject) or head_word(subject).cat in ("NNS", "NNP", "NNPS") else None
    return subject


def _controlling_object(verb: Verb, clause: Tree, dependent: Tree) -> Tree | None:
    """`dependent` is the verb's own, and is or holds the clause."""
    before = next((each for each in reversed(complements(verb, "PP")) if each.end == clause.start), None)
    if before and f"{verb.lemma} {first_word(before).low}" in listed("prepositions of control"):
        return child(before, "NP")
    objects = [each for each in complements(verb, "NP") if each.end <= dependent.start and not each.label.tags]
    if not objects:
        return None
    is_depictive = dependent is clause and objects[-1].start < objects[-1].end == clause.start
    if is_depictive and first_verb_tag(clause) in ("VBG", "VBN"):
        return None if verb.lemma in listed("verbs of spending") or verb.lemma == "have" else objects[-1]
    if dependent.cat == "PP" and verb.lemma in listed("verbs of investing"):
        return None  # She put effort into *making* it.
    if dependent.cat == "PP" and first_word(dependent).low == "into":
        return objects[0]  # Whatever its verb and tag: they led him into *signing*.
    if is_adjunct(dependent) or verb.lemma == "promise":
        return None
    selects = dependent.cat != "S" or verb.lemma in listed("verb: object control") or objects[0].start == objects[0].end
    is_question = child(dependent, *WH_PHRASES)
    return objects[0] if (selects and not is_question) or verb.lemma in listed("verb: addressing") else None


@example("(S (NP It/PRP) (VP is/VBZ (ADJP wise/JJ) (S (VP to/TO (VP wait/VB)))))", "(NP-SBJ (NP It/PRP) (S *EXP*-1))")
@rule(Stage.VOICE, on="active passive")
def extraposed_subject(editor: Editor, verb: Verb) -> Tree | None:
    """Also: *it* surprised us that it swam; *it* is said that it sank."""
    subject = subject_of(verb.clause)
    if subject is None or len(subject.children) != 1 or subject.end - subject.start != 1:
        return None
    clause = next(filter(_could_be_subject, verb.siblings[:NEAR]), None) if first_word(subject).low == "it" else None
    if clause is None:
        return None
    earlier = [node for node in verb.siblings[: verb.siblings.index(clause)] if node.children and node is not subject]
    if verb.passive:
        is_extraposed = clause.cat == "SBAR" and takes_clause(verb.lemma) and not is_adjunct(clause)
    elif verb.lemma in listed("affecting verbs"):
        is_extraposed = clause.cat == "SBAR" or (bool(earlier) and not subject_of(clause))
    elif verb.lemma in ("take", "cost"):
        is_extraposed = bool(earlier) and first_verb_tag(child(clause, "S") or clause) == "TO"
    else:
        follows_predicate = any(node.cat in ("ADJP", "NP", "S") or "PRD" in node.label.tags for node in earlier[-2:])
        follows_predicate = follows_predicate and earlier[-1].end == clause.start
        is_extraposed = follows_predicate and verb.lemma in listed("copular verbs", "verbs of seeming")
    if not is_extraposed:
        return None
    editor.extraposed.add(set_tags(clause))
    if subject.children[0].word:
        editor.added.append(wrap(subject, 0, 1, "NP"))
    editor.add_gap(subject, 1, clause.cat, "*EXP*", clause)
    return clause


def _could_be_subject(node: Tree) -> bool:
    if node.cat == "SBAR" and node.start < node.end:
        if focus_of(node):
            return False
        return node.children[0].cat == "S" or first_word(node).low in ("that", "for", "whether")
    return node.cat == "S" and node.start < node.end and first_verb_tag(node) is not None


def _passive_trace(verb: Verb) -> Tree | None:
    """As its object, as a preposition's, or as the subject of the clause that it raises from."""
    for node in verb.siblings[:NEAR]:
        if node.cat == "S":
            inner = subject_of(node) if verb.lemma in listed("raising verbs", "verbs raising in the passive") else None
        else:
            if node.cat == "NP":
                inner = node
            elif node.cat == "PP" and node.children:
                inner = node.children[-1]
            else:
                inner = None
        if inner is not None and inner.start == inner.end and trace_kind(inner) in ("*", "*PRO*"):
            return inner
    return None


@example("(NP (NP nets/NNS) (SBAR (WHNP that/WDT) (S (VP were/VBD (VP sold/VBN (NP *))))))", "sold/VBN (NP *-2)")
@rule(Stage.VOICE, on="passive")
def index_of_passive_trace(editor: Editor, verb: Verb) -> Tree | None:
    """A passive's trace may be older than the gap of its subject, and so have had nothing to point to."""
    gap, subject = _passive_trace(verb), subject_of(verb.clause)
    trace = trace_of(gap) if gap and subject and not editor.sentence.annotation.has_all_tags else None
    if trace is None or trace.word != "*":
        return None
    trace.word = editor.trace("*", subject)
    return gap


@example("(S (NP It/PRP) (VP is/VBZ (VP said/VBN (S (VP to/TO (VP float/VB))))))", "said/VBN (S (NP-SBJ *-1)")
@rule(Stage.VOICE, on="passive")
def raised_subject_of_passive(editor: Editor, verb: Verb) -> Tree | None:
    if verb.lemma not in listed("raising verbs", "verbs raising in the passive") or _passive_trace(verb):
        return None
    clause = next((each for each in complements(verb, "S")[:1] if each.start < each.end and not subject_of(each)), None)
    return editor.add_subject(clause, "*", subject_of(verb.clause)) if clause else None


@example("(S (NP It/PRP) (VP was/VBD (VP paid/VBN (PP for/IN))))", "for/IN (NP *-1)")
@rule(Stage.VOICE, on="passive")
def prepositional_passive(editor: Editor, verb: Verb) -> Tree | None:
    if (phrase := stranded_preposition(verb)) is None or _passive_trace(verb):
        return None
    between = [node for node in verb.siblings[:NEAR] if node.end <= phrase.start]
    if not all(node.cat in ("PRT", "ADVP") or "CLR" in node.label.tags for node in between):
        return None
    return editor.add_after(phrase.children[-1], "NP", "*", subject_of(verb.clause))


@example("(S (NP It/PRP) (VP was/VBD (VP fed/VBN)))", "fed/VBN (NP *-1)")
@rule(Stage.VOICE, on="passive")
def object_of_passive(editor: Editor, verb: Verb) -> Tree | None:
    """The book was given her *; but: she was given * the book."""
    if _passive_trace(verb):
        return None
    subject, other = subject_of(verb.clause), next(iter(complements(verb, "NP")), None)
    if other and not other.label.tags and other.start < other.end and verb.lemma in listed("verb: naming"):
        set_tags(other, "PRD")
        other = None
    is_recipient = other is not None and is_person(other) and not (subject and is_person(subject))
    return editor.add_complement(verb, "NP", "*", subject, other if is_recipient else None)
