"""What ties a clause to its surroundings: the word that opens it, the part that it lacks, and the noun it is about.

In *the map on which we relied*, the introducer is *which*, the gap is `prepositional`, and the antecedent is *the map*.
All of it is read from the traces, which a treebank has and which restoring gives to any other tree.
"""

from ptb_args.analyse.frames.analysis import Analysis
from ptb_args.analyse.frames.clause_forms import subordinator_of
from ptb_args.core.english.phrases import FINITE, Predicator, child, first_verb_tag, first_word, is_adjunct, noun_of
from ptb_args.core.english.wordlists import listed
from ptb_args.core.treebank.heads import head_word
from ptb_args.core.treebank.labels import CLAUSES, WH_PHRASES
from ptb_args.core.treebank.traces import Traces, trace_kind
from ptb_args.core.treebank.tree import Tree
from ptb_args.query.occurrences.embedding import Embedding

GAPS = ("subject", "object", "predicative", "prepositional", "possessor", "adjunct", "lower")
_WH_TAGS = ("WDT", "WP", "WP$", "WRB")


def opening_of(verb: Predicator, phrase: Tree, embedding: Embedding) -> Tree | None:
    """Returns the wh-phrase that opens the verb's clause, or else the SBAR that holds its subordinator.

    `phrase` is the highest VP of the verb's group. Of coordinated clauses, each may have its own opening.
    """
    node: Tree | None = phrase
    while node is not None:
        if wh := child(node, *WH_PHRASES):
            return wh
        if node.cat == "SBAR" and subordinator_of(node):
            return node
        node = None if node is embedding.node else node.parent
    # Parsers leave a question word in the place of the subject: (S (NP who) (VP rowed)).
    noun = child(verb.clause, "NP") if verb.clause and verb.clause.cat in CLAUSES else None
    return noun if noun and noun.end <= verb.token.start and first_word(noun).cat in _WH_TAGS else None


def introducer_of(opening: Tree | None, tokens: list[Tree]) -> str | None:
    if opening is None:
        return None
    if opening.cat == "SBAR":
        return subordinator_of(opening)
    if word := _wh_word(opening, tokens):
        return word.low
    # A silent pronoun may stand beside a complementizer: a place for us to row.
    return (subordinator_of(opening.parent) or None) if opening.parent else None


def _wh_word(opening: Tree, tokens: list[Tree]) -> Tree | None:
    """Returns the *which* of *some of which*. If no word has the right tag, the last will do."""
    words = tokens[opening.start : opening.end]
    return next((word for word in words if word.cat in _WH_TAGS), words[-1] if words else None)


def antecedent_of(embedding: Embedding, traces: Traces) -> Tree | None:
    return traces.modified_by(embedding.node) if embedding.type == "relative" else embedding.focus


def gap_of(verb: Predicator, opening: Tree | None, embedding: Embedding, analysis: Analysis) -> str | None:
    """Returns one of GAPS, or None if the clause is no relative clause, cleft or question with a question word."""
    if opening is None or opening.cat == "SBAR":
        return _gap_without_wh_phrase(verb, embedding, analysis)
    word = _wh_word(opening, analysis.sentence.tokens)
    if opening.cat == "WHADVP" and embedding.type == "adverbial":
        return None  # In *we left when it rained*, the word is a conjunction.
    if word is not None and word.low == "whose":
        return "possessor"
    if word is not None and word.low in ("whether", "if"):
        return None
    if opening.cat == "NP":
        return "subject"
    found = _gap_by_trace(verb, opening, analysis)
    if found != "lower" and word is not None and _follows_preposition(word, opening):
        return "prepositional"
    if found is None and opening.cat == "WHNP" and analysis.subject(verb) is None:
        return "subject"
    # Without a trace, the clause lacks none of its arguments. In a bare tree that was not restored, we cannot tell.
    return found or ("adjunct" if analysis.is_restored or opening.cat == "WHADVP" else None)


def _gap_without_wh_phrase(verb: Predicator, embedding: Embedding, analysis: Analysis) -> str | None:
    """A participle, an infinitive, or a cleft with a plain *that*."""
    if embedding.type not in ("relative", "cleft"):
        return None
    noun = antecedent_of(embedding, analysis.traces)
    if found := noun and _gap_by_trace(verb, noun, analysis):
        return found
    subject = analysis.subject(verb)
    if subject is not None and subject.start < subject.end:
        return "adjunct"
    is_circumstance = noun is not None and noun_of(head_word(noun)) in listed("adverbial nouns", "noun: time")
    return "adjunct" if is_circumstance and first_verb_tag(embedding.node) == "TO" else "subject"


def _follows_preposition(word: Tree, opening: Tree) -> bool:
    """On *which*; some of *which*."""
    node = word
    while node is not opening and node.cat not in ("PP", "WHPP") and node.parent is not None:
        node = node.parent
    return node.cat in ("PP", "WHPP")


def _gap_by_trace(verb: Predicator, filler: Tree, analysis: Analysis) -> str | None:
    """Coordinated verbs may each have a trace. A verb that has none takes the first."""
    holders = [each.parent for each in analysis.sentence.empties if each.parent and trace_kind(each.parent) == "*T*"]
    traces = [each for each in holders if analysis.traces.step(each) is filler]
    if analysis.subject(verb) in traces:
        return "subject"
    own = [each for each in traces if _is_under(each, verb.siblings)]
    return _kind_of_gap((own or traces)[0], filler) if traces else None


def _is_under(node: Tree, phrases: list[Tree]) -> bool:
    above: Tree | None = node
    while above is not None and above not in phrases:
        above = above.parent
    return above is not None


def _kind_of_gap(trace: Tree, filler: Tree) -> str:
    host = trace.parent or trace
    is_subject = "SBJ" in trace.label.tags
    # The subject of a small clause or an infinitive is the object of the verb above it: what we found _ odd.
    is_raised = is_subject and host.parent is not None and host.parent.cat == "VP" and not _is_finite(host)
    if _clauses_between(host if is_raised else trace, filler) > 1:
        return "lower"
    if is_subject:
        return "object" if is_raised else "subject"
    if host.cat == "PP":
        return "prepositional"
    if "PRD" in trace.label.tags or trace.cat == "ADJP":
        return "predicative"
    return "object" if trace.cat in ("NP", "S", "SBAR", "VP") and not is_adjunct(trace) else "adjunct"


def _is_finite(clause: Tree) -> bool:
    return first_verb_tag(clause) in FINITE


def _clauses_between(node: Tree, filler: Tree) -> int:
    """Counts the clauses with a verb of their own that hold the node, and not the filler."""
    count, above = 0, node.parent
    while above is not None and above is not filler.parent:
        if above.cat in ("S", "SQ", "SINV") and first_verb_tag(above) is not None:
            count += 1
        above = above.parent
    return count
