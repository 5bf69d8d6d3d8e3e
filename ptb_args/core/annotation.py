"""Tells how far a file's function tags and traces can be trusted, from the text of its first trees."""

import re
from collections.abc import Mapping
from enum import Enum

PARSER = "parser"  # `parse` names its model under this key, with the version and the precision.

_TAG = re.compile(r"\((?!NP-TMP\s)[A-Z]+-(?:ADV|BNF|CLR|DIR|DTV|EXT|HLN|LGS|LOC|MNR|NOM|PRD|PRP|SBJ|TMP|TPC|TTL|VOC)\b")
_TRACE = re.compile(r"-NONE-\S*\s+\*(?!U)")
# Programs add SBJ, TMP and the like, but only people assign these.
_PEOPLES_TAG = re.compile(r"-(?:CLR|HLN|TPC|TTL)\b")
_ADVERBIAL_TAG = re.compile(r"-(?:ADV|LOC|PRD|TMP)\b")
_CLAUSE = re.compile(r"\(S(?:BARQ?|INV|Q)?\b")
_UNTAGGED_SUBJECT = re.compile(r"\(S(?:-[^\s()]*)?\s*\(NP(?:-\d+|-<\S*)?[\s(]")
_MISSING_TRACES = [
    re.compile(r"\(S(?:-[^\s()]*)?\s*\(VP[\s(]"),  # A clause without a subject.
    re.compile(r"\(SBARQ?(?:-[^\s()]*)?\s*\(WHNP[\s(]"),  # A wh-phrase that binds nothing.
    re.compile(r"\(VB\w? (?:is|are|was|were|be|been|being) ?\)\s*\(VP\s*\(VBN [^()]+\)(?![^*]{0,150}\*)"),  # A passive.
]
# What `heads` and `augment` add to a tree: nodes, marks on labels, and white space.
_ADDED_NODE = re.compile(r"\((?:@[^\s()]*|CO:co)\s+")
_MARKED_LABEL = re.compile(r"(\([^\s()][^\s()#:]*)[#:][^\s()]*")
_CLOSING = re.compile(r" ?\)[ )]*")
JUDGED_TREES = 100  # So many decide how a file is read. They are counted, so that marks and layout make no difference.
_ENOUGH = 20  # Among so many clauses, a treebank has adverbial tags too.
NO_METADATA: Mapping[str, str] = {}


class Annotation(Enum):
    """What a tree can be relied on to show."""

    BARE = "bare"  # Brackets and parts of speech, as a parser prints them.
    PARTIAL = "partial"  # Some tags or traces, so the lack of one means nothing.
    RELATIONS = "ud"  # Built from UD or Stanford's relations, which do not tell which PP is selected.
    GUESSED_RELATIONS = "spacy"  # The same from spaCy's labels, which are a parser's guesses.
    ACCURATE_GUESSES = "trf"  # The same from spaCy's transformer, which few of our rules can correct.
    TAGGED = "tagged"  # All function tags, but not all traces.
    FULL = "full"

    def __init__(self, value: str) -> None:
        self.has_all_tags = value in ("tagged", "full")
        # The kind of source, by which rules say where they run.
        if self.has_all_tags:
            self.kind = "treebank"
        elif value in ("bare", "partial"):
            self.kind = "trees"
        else:
            self.kind = value
        self.is_from_dependencies = value in ("ud", "spacy", "trf")
        self.is_guessed = value in ("spacy", "trf")

    @classmethod
    def of_scheme(cls, scheme: str, meta: Mapping[str, str]) -> "Annotation":
        """Returns the annotation of a sentence of dependencies.

        Its metadata names the parser's model, if `parse` made it.
        """
        if scheme != "spacy":
            return cls.RELATIONS
        return cls.ACCURATE_GUESSES if "_trf" in meta.get(PARSER, "") else cls.GUESSED_RELATIONS


def _unmarked(text: str) -> str:
    """Returns the same text for a tree, whatever its heads, marks and layout. Its brackets do not balance."""
    if "#" in text or ":head" in text or ":co" in text or "(@" in text:
        text = _MARKED_LABEL.sub(r"\1", _ADDED_NODE.sub("", text))
    return _CLOSING.sub(") ", " ".join(text.split()))


def annotation_of(text: str) -> Annotation:
    """Judges the annotation of one tree or several. Annotators slip too, so one lapse in ten is forgiven."""
    text = _unmarked(text)
    empties, subjects = text.count("-NONE-"), text.count("-SBJ")
    if not _TAG.search(text):
        return Annotation.PARTIAL if empties and _TRACE.search(text) else Annotation.BARE
    lacks_tags = not subjects and "(VP" in text and bool(_CLAUSE.search(text))
    lacks_tags = lacks_tags or 10 * len(_UNTAGGED_SUBJECT.findall(text)) > subjects
    lacks_tags = lacks_tags or (subjects >= _ENOUGH and not _ADVERBIAL_TAG.search(text))
    if lacks_tags or not (empties or _PEOPLES_TAG.search(text)):
        return Annotation.PARTIAL
    missing = sum(len(pattern.findall(text)) for pattern in _MISSING_TRACES)
    return Annotation.FULL if empties and 10 * missing <= empties else Annotation.TAGGED


def is_parsers(text: str) -> bool:
    """Whether a tree has a clause, and nothing of what a treebank would have added to it."""
    has_clause = "(VP" in text and "-SBJ" not in text and _CLAUSE.search(text)
    if not has_clause:
        return False
    text = _unmarked(text)
    return bool(_UNTAGGED_SUBJECT.search(text) or not ("-NONE-" in text or _TAG.search(text)))


def usual_annotation(texts: list[str]) -> Annotation:
    """Judges a file or a list by its first trees. A few of a parser's do not spoil a treebank."""
    usual = annotation_of("\n".join(text for text in texts if not is_parsers(text)))
    return usual if usual.has_all_tags else annotation_of("\n".join(texts))


def annotation_in_file(text: str, file: Annotation) -> Annotation:
    """A tree has its file's annotation, unless it is a parser's among a treebank's, or the other way round."""
    is_stranger = is_parsers(text) if file.has_all_tags else file is Annotation.BARE and "-SBJ" in text
    return annotation_of(text) if is_stranger else file
