"""The steps for speech in which the speaker breaks off and begins again."""

from ptb_args.core.english.lemmas import verb_lemma
from ptb_args.core.english.wordlists import SUBJECT_PRONOUNS
from ptb_args.core.rules import example, rule
from ptb_args.read.from_deps.graph import STEP, Item, role_names
from ptb_args.read.from_deps.relations import Role

_NEVER_ALONE = ("the", "a", "an", "my", "your", "our", "their")


@example("Row/VB/ROOT>0 the/DT/dobj>1 --/:/punct>1 the/DT/det>5 boat/NN/dobj>1", "(EDITED (NP the/DT))")
@rule(STEP, having=role_names(Role.OBJECT, Role.OBLIQUE), only="spacy trf")
def false_start(item: Item) -> bool:
    """A speaker breaks off and begins again: what -- *what* you did; to , uh , *to* him; the -- *a* boat."""
    abandoned = [each for each in item.having(Role.OBJECT, Role.DATIVE, Role.OBLIQUE) if _is_abandoned(each)]
    for each in abandoned:
        each.role = Role.REPARANDUM
    return bool(abandoned)


@example("It/PRP/nsubj>2 is/VBZ/ROOT>0 --/:/punct>2 it/PRP/nsubj>5 sank/VBD/ccomp>2", "(VP is/VBZ)")
@rule(STEP, having=role_names(Role.CLAUSE), only="spacy trf")
def clause_begun_again(item: Item) -> bool:
    """After a pronoun, *be* and a pause, a statement starts anew: that 's -- *it sank*; that is , *it sank*."""
    subjects, clause = item.having(Role.SUBJECT, Role.EXPLETIVE), item.having(Role.CLAUSE)[-1]
    has_pause = item.next_word is not None and item.next_word.leaf.start > item.leaf.end
    if not has_pause or clause.at < item.at or verb_lemma(item.leaf) != "be":
        return False
    if not subjects or any(each.leaf.cat not in ("PRP", "DT", "EX") or each.below for each in subjects):
        return False
    is_subordinate = any(each.role is Role.MARKER or each.is_wh_word for each in clause.below)
    if is_subordinate or not clause.having(Role.SUBJECT, Role.EXPLETIVE):
        return False
    clause.role = Role.PARATAXIS
    return True


def _is_abandoned(word: Item) -> bool:
    following = word.next_word
    if word.below or following is None:
        return False
    while following.leaf.cat == "UH" and following.next_word is not None:
        following = following.next_word
    has_pause = following.leaf.start > word.leaf.end
    if word.leaf.low in _NEVER_ALONE and word.leaf.cat in ("DT", "PRP$"):
        return has_pause or following.leaf.low == word.leaf.low
    if following.leaf.low != word.leaf.low:
        return False
    if word.is_wh_word or word.leaf.low in SUBJECT_PRONOUNS:
        return True
    # Any other word may rightly stand twice: gave her *her* net; I tell you , *you* are wrong.
    return has_pause and following.head is word.head and following.role is word.role
