"""From a phrase in the tree to the stretches of words that PropBank labels for it.

A role need not stand in one piece, nor in its own place. In *the map that we relied on*, ARG1 of *rely* is *the map*,
*that* is R-ARG1, and *on* is C-ARG1. The traces tell where the pieces are.
"""

from typing import NamedTuple

from ptb_args.analyse.frames.notation import content_word
from ptb_args.core.english.phrases import Predicator
from ptb_args.core.limits import NEAR, NEXT_FEW
from ptb_args.core.treebank.heads import head_word
from ptb_args.core.treebank.labels import CLAUSES, PUNCTUATION, WH_PHRASES
from ptb_args.core.treebank.traces import Traces, trace_kind
from ptb_args.core.treebank.tree import Tree


class Piece(NamedTuple):
    start: int
    end: int
    head: int
    is_pronoun: bool = False  # Whether it is a relative pronoun, which only points to the role.


def piece_of(node: Tree, is_pronoun: bool = False) -> Piece:
    return Piece(node.start, node.end, head_word(node).start, is_pronoun)


def pieces_of(node: Tree, traces: Traces) -> list[Piece]:
    """Returns the node's own words with any that have left it, or else the words that its trace stands for."""
    if node.start == node.end:
        return _of_trace(node, traces)
    if not traces.sentence.empties:
        return [piece_of(node)]
    if clause := traces.extraposed(node):
        return [piece_of(clause)]
    found = [piece_of(node)]
    if (gap := _stranded_gap(node)) is not None:
        found += _of_trace(gap, traces)
    return found + [piece_of(each) for each in _moved_out_of(node, traces)]


def _of_trace(node: Tree, traces: Traces) -> list[Piece]:
    filler = traces.antecedent(node)
    if filler is not None and filler.cat in WH_PHRASES:
        return of_wh_phrase(filler, traces)
    words = traces.referent(node)
    if words is not None and words.parent is not None and words.parent.cat == "NP":
        return [antecedent_piece(words, node)]
    return pieces_of(words, traces) if words else []


def antecedent_piece(noun: Tree, inside: Tree) -> Piece:
    """Returns a noun phrase with all its modifiers before the one that holds this node: *a friend of ours* who rows."""
    holder = inside
    while holder.parent is not None and holder.parent is not noun.parent:
        holder = holder.parent
    sisters = noun.parent.children[:NEAR] if noun.parent is not None and holder.parent is not None else []
    between = [each for each in sisters if each.cat == "PP" and noun.end <= each.start and each.end <= holder.start]
    is_modified = bool(between) and noun.parent is not None and noun.parent.cat == "NP"
    return piece_of(noun)._replace(end=between[-1].end) if is_modified else piece_of(noun)


def of_wh_phrase(phrase: Tree, traces: Traces) -> list[Piece]:
    """A question word bears the role itself. A relative pronoun hands it to its noun."""
    is_heard = phrase.start < phrase.end
    noun = traces.modified_by(phrase.parent) if phrase.parent else None
    noun = noun and traces.referent(noun)
    if noun is None:
        return [piece_of(phrase)] if is_heard else []
    return [antecedent_piece(noun, phrase), *([piece_of(phrase, is_pronoun=True)] if is_heard else [])]


def _stranded_gap(node: Tree) -> Tree | None:
    while node.cat == "PP" and node.children and node.start < node.end:
        node = node.children[-1]
    return node if node.start == node.end and trace_kind(node) in ("*T*", "*") else None


def _moved_out_of(node: Tree, traces: Traces) -> list[Tree]:
    """A letter came *that explained it all*."""
    holders = [child for child in node.children[-NEXT_FEW:] if child.start == child.end]
    moved = [traces.referent(each) for each in holders if trace_kind(each) in ("*ICH*", "*RNR*")]
    return [each for each in moved if each is not None]


def predicate_of(clause: Tree, subject: Tree) -> list[Piece]:
    """Returns all of a small clause that follows its subject."""
    start = max(clause.start, subject.end)
    head = max(start, content_word(clause).start)
    return [Piece(start, clause.end, head)] if start < clause.end else []


def around_verb(piece: Piece, verb: Predicator, tokens: list[Tree]) -> list[Piece]:
    """Cuts the verb's own clause out of a quotation that holds it: *Owls*, he said, *hunt*."""
    if not piece.start <= verb.token.start < piece.end:
        return [piece]
    inserted = verb.top
    while (above := inserted.parent) is not None and (above.cat in CLAUSES or above.cat == "PRN"):
        if above.start <= piece.start and above.end >= piece.end:
            break
        if inserted.cat == "PRN" or (inserted.cat in CLAUSES and above.cat != "PRN"):
            break
        inserted = above
    halves = [(piece.start, inserted.start), (inserted.end, piece.end)]
    return [each for start, end in halves for each in trimmed(piece._replace(start=start, end=end), tokens)]


def trimmed(piece: Piece, tokens: list[Tree]) -> list[Piece]:
    """Returns the piece without commas and stops at its edges, or nothing if it has no other words."""
    start, end = piece.start, piece.end
    while start < end and tokens[start].cat in (",", ".", ":"):
        start += 1
    while start < end and tokens[end - 1].cat in (",", ".", ":"):
        end -= 1
    words = [each.start for each in tokens[start : min(end, start + NEXT_FEW)] if each.cat not in PUNCTUATION]
    if not words:
        return []
    return [Piece(start, end, piece.head if start <= piece.head < end else words[0], piece.is_pronoun)]
