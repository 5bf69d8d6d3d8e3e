"""Subjects, and the predicates of verbless clauses. Structure decides these."""

from ptb_args.english.verbs import first_verb_tag, is_time, subject_of
from ptb_args.english.wordlists import FLOATING_QUANTIFIERS
from ptb_args.restore.editing import NEAR, Editor
from ptb_args.restore.mend_clauses import FINITE
from ptb_args.treebank.heads import head_word
from ptb_args.treebank.labels import VERB_TAGS
from ptb_args.treebank.tree import Tree

_PREDICATES = ("ADJP", "NP", "PP", "ADVP", "UCP")


def tag_subjects(editor: Editor) -> None:
    """For each clause that has none."""
    for clause in editor.sentence.phrases:
        if clause.cat not in ("S", "SQ", "SINV"):
            continue
        kids = clause.children
        if len(kids) > 1 and kids[0].cat == "NP" and kids[1].cat == "VP" and clause.cat == "S":
            if "SBJ" not in kids[0].label.tags and not subject_of(clause):
                editor.set_tags(kids[0], ["SBJ"], "restored tag")
            continue
        if len(kids) == 1 and kids[0].cat == "VP":
            continue
        phrases = [c for c in kids[:NEAR] if c.cat != "EDITED" and (not c.label.is_adverbial or "PRD" in c.label.tags)]
        if clause.cat == "S" and not any(child.cat in ("VP", "S") for child in phrases):
            subject = _small_clause(editor, phrases)
        else:
            subject = _before_verb(clause, phrases) if clause.cat == "S" else _after_verb(phrases)
        if subject is not None and not subject_of(clause):
            nominal = ["NOM"] if subject.cat == "S" and first_verb_tag(subject) == "VBG" else []
            editor.set_tags(subject, [*nominal, "SBJ"], "restored tag")


def _before_verb(clause: Tree, phrases: list[Tree]) -> Tree | None:
    """Last night *the pier* fell; *mending sails* takes time; Ann , look !"""
    verb = next((i for i, child in enumerate(phrases) if child.cat == "VP"), None)
    if verb is None:
        return None
    nouns = [child for child in phrases[:verb] if child.cat == "NP"]
    if len(nouns) > 1:
        plain = [noun for noun in nouns if not is_time(noun) and head_word(noun).low not in FLOATING_QUANTIFIERS]
        return (plain or nouns)[-1]
    form = first_verb_tag(clause)
    if nouns:
        return None if form == "VB" and phrases[verb - 1].cat == "," and phrases[verb - 2] is nouns[0] else nouns[0]
    clauses = [child for child in phrases[:verb] if child.cat in ("S", "SBAR", "UCP")]
    return clauses[-1] if clauses and form in FINITE and phrases[verb - 1].cat != "," else None


def _after_verb(phrases: list[Tree]) -> Tree | None:
    """Did *it* sink? So said *the pilot*."""
    verbs = [i for i, child in enumerate(phrases) if child.cat in VERB_TAGS or child.cat in ("MD", "VP")]
    if not verbs:
        return None
    nouns = [child for child in phrases if child.cat == "NP"]
    later = [noun for noun in nouns if noun.start >= phrases[verbs[0]].end]
    return later[0] if later else nouns[-1] if nouns else None


def _small_clause(editor: Editor, phrases: list[Tree]) -> Tree | None:
    """We found *the wiring* unsafe."""
    parts = [child for child in phrases if child.cat in _PREDICATES]
    subject = parts.pop(0) if len(parts) > 1 and parts[0].cat == "NP" else None
    if parts and not any("PRD" in child.label.tags for child in phrases):
        editor.set_tags(min(parts, key=lambda part: _PREDICATES.index(part.cat)), ["PRD"], "restored tag")
    return subject
