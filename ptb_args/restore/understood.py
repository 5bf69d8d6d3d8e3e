"""The gaps of passives, control and raising, and the clause behind an expletive `it`."""

from ptb_args.english.valency import takes_clause, takes_two_objects
from ptb_args.english.verbs import Verb, first_verb_tag, subject_of
from ptb_args.english.wordlists import word_lists
from ptb_args.restore.editing import NEAR, Editor, child, first_word
from ptb_args.restore.extraction import complements, is_adjunct, stranded_preposition
from ptb_args.restore.features import noun_classes
from ptb_args.restore.mend_clauses import FINITE
from ptb_args.treebank.heads import head_word
from ptb_args.treebank.labels import WH_PHRASES, parse_label
from ptb_args.treebank.tree import Tree, make_phrase

_CONTROLLING = frozenset("after before by from in into instead since through upon while without".split())
# Their passive subject comes out of the clause that follows: "is said to be old".
_RAISING = frozenset(
    "allege assume believe call consider deem estimate expect find know make mean name presume project report rumor "
    "say see show suppose think allow schedule elect".split()
)


def add_understood_phrases(editor: Editor, verbs: list[Verb]) -> None:
    """From the top down, so that a controller is in place before what it controls."""
    by_phrase = {verb.phrase: verb for verb in verbs}
    by_top = {verb.top for verb in verbs}
    for phrase in reversed(editor.sentence.phrases):
        if phrase.cat == "S":
            if subject_of(phrase) is None and (
                child(phrase, "VP") in by_top or any("PRD" in each.label.tags for each in phrase.children[:NEAR])
            ):
                editor.add_subject(phrase, "*", _controller(phrase, by_phrase), "restored understood subject")
        elif verb := by_phrase.get(phrase):
            if verb.siblings and verb.siblings[-1].cat in ("S", "SBAR"):
                _add_expletive_trace(editor, verb)
            if verb.passive:
                _add_passive_trace(editor, verb)


def _add_passive_trace(editor: Editor, verb: Verb) -> None:
    subject, reason = subject_of(verb.clause), "restored object of a passive"
    clauses, objects = complements(verb, "S"), complements(verb, "NP")
    phrase = stranded_preposition(verb)
    if clauses and verb.lemma in _RAISING and subject_of(clauses[0]) is None:
        editor.add_subject(clauses[0], "*", subject, reason)
    elif phrase and all(
        node.cat in ("PRT", "ADVP") or "CLR" in node.label.tags
        for node in verb.siblings[:NEAR]
        if node.end <= phrase.start
    ):
        editor.add_after(phrase.children[-1], "NP", "*", subject, reason)
    elif (
        objects
        and not objects[0].label.tags
        and not takes_two_objects(verb.lemma)
        and objects[0].start < objects[0].end
    ):
        # No room for a second object: this one is a result, or the tree is wrong.
        editor.add_complement(verb, "NP", "*", subject, reason)
        editor.set_tags(objects[0], ["PRD" if verb.lemma in word_lists()["verb: naming"] else "ADV"], reason)
    else:
        # The book was given her *; but: she was given * the book.
        recipient = objects[0] if objects and _is_person(objects[0]) and not (subject and _is_person(subject)) else None
        editor.add_complement(verb, "NP", "*", subject, reason, recipient)


def _is_person(phrase: Tree) -> bool:
    word = head_word(phrase)
    return (word.cat == "PRP" and word.low != "it") or "person" in noun_classes(word)


def _add_expletive_trace(editor: Editor, verb: Verb) -> None:
    """*It* is wise to wait; *it* surprised us that it swam; *it* is said that it sank."""
    subject, clause = subject_of(verb.clause), verb.siblings[-1]
    if subject is None or len(subject.children) != 1 or not clause.children:
        return
    if subject.end - subject.start != 1 or first_word(subject).low != "it":
        return
    opener = clause.children[0]
    if clause.cat == "SBAR" and opener.cat != "S" and first_word(opener).low not in ("that", "for", "whether"):
        return
    earlier = [node for node in verb.siblings[:-1][:NEAR] if node.children and node is not subject]
    if verb.passive:
        is_extraposed = clause.cat == "SBAR" and takes_clause(verb.lemma) and not is_adjunct(clause)
    elif verb.lemma in word_lists()["affecting verbs"]:
        is_extraposed = clause.cat == "SBAR" or (bool(earlier) and verb.lemma != "help" and not subject_of(clause))
    elif verb.lemma in ("take", "cost"):
        is_extraposed = bool(earlier) and first_verb_tag(child(clause, "S") or clause) == "TO"
    else:
        linking = verb.lemma in ("be", "seem", "become", "feel", "appear", "remain")
        is_extraposed = (
            linking and bool(earlier) and earlier[-1].cat in ("ADJP", "NP") and earlier[-1].end == clause.start
        )
    if is_extraposed and clause.start < clause.end:
        editor.set_tags(clause, [], "restored extraposition")
        if subject.children[0].word:
            subject.children = [make_phrase(parse_label("NP"), subject.children, subject)]
            editor.added.append(subject.children[0])
        editor.add_gap(subject, 1, clause.cat, "*EXP*", clause, "restored extraposition")


def _controller(clause: Tree, by_phrase: dict[Tree, Verb]) -> Tree | None:
    """Lena wants *to row*; we asked Lena *to row*; *leaving* early , she waved."""
    form, host = first_verb_tag(clause), clause.parent
    if "SBJ" in clause.label.tags or host is None:
        return None
    if form in FINITE and not (host.cat == "S" and child(host, "CC")):
        return _lost_subject(host) if host.cat == "SBAR" else None
    # Only some prepositions force control: left without *paying*, but talked about *rowing*; as *promised*.
    opener = first_word(host).low
    if (host.cat == "PP" and opener not in _CONTROLLING) or (host.cat == "SBAR" and opener in ("as", "than", "how")):
        return None
    node = clause
    while node.parent is not None and node.parent.cat in ("PP", "ADJP", "SBAR", "UCP", "ADVP"):
        node = node.parent
    above = node.parent
    if above is None or above.cat not in ("VP", "S", "SQ", "SINV") or _is_extraposed(clause):
        return None
    if above.cat == "S" and not child(above, "VP") and "PRD" not in node.label.tags:
        # (S We rowed) and (S *went home*)
        earlier = [each for each in above.children[:NEAR] if each.cat == "S" and each.end <= clause.start]
        shared = subject_of(earlier[-1]) if earlier and form != "VB" else None
        return shared or (_controller(above, by_phrase) if child(above, "CC") else None)
    if verb := by_phrase.get(above):
        objects = [each for each in complements(verb, "NP") if each.end <= node.start and not each.label.tags]
        if objects and form in ("VBG", "VBN") and node is clause and objects[-1].start < objects[-1].end == node.start:
            if verb.lemma not in ("spend", "waste") and head_word(objects[-1]).low not in ("time", "trouble", "fun"):
                return objects[-1]
        if objects and not is_adjunct(node) and verb.lemma != "promise":
            selects = (
                node.cat != "S"
                or verb.lemma in word_lists()["verb: object control"]
                or objects[0].start == objects[0].end
            )
            if (selects and not child(node, *WH_PHRASES)) or verb.lemma in word_lists()["verb: addressing"]:
                return objects[0]
        # The one who acts in "it was raised to stop floods" is not the subject.
        if (verb.passive and "PRP" in node.label.tags) or (
            verb.lemma == "be" and node is clause and "PRD" in node.label.tags
        ):
            subject = subject_of(verb.clause)
            return subject if subject and not verb.passive and _is_person(subject) else None
    while above.cat == "VP" and above.parent is not None:
        above = above.parent
    return subject_of(above) if above.cat != "NP" else child(above, "NP")


def _lost_subject(clause: Tree) -> Tree | None:
    """A parser hangs a main verb under the relative clause before it: *the boat* we use (SBAR is old)."""
    above = clause.parent
    if above is None or above.cat != "VP" or child(clause, *WH_PHRASES):
        return None
    before = [node for node in above.children[:NEAR] if node.cat == "NP" and node.start < node.end <= clause.start]
    if first_word(clause).low == "that":
        return before[-1] if before else None
    while above.parent is not None and above.cat in ("VP", "S"):
        if above.parent.cat == "SBAR" and above.parent.parent is not None and above.parent.parent.cat == "NP":
            return child(above.parent.parent, "NP")
        above = above.parent
    return before[-1] if before else child(above, "WHNP")


def _is_extraposed(clause: Tree) -> bool:
    """Only an expletive's trace can have given it an index so far."""
    return clause.label.index is not None
