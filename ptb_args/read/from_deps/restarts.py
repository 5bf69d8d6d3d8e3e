"""The steps for what a parser takes for a verb's dependent and is none: false starts in speech, and citations."""

from ptb_args.core.english.lemmas import verb_lemma
from ptb_args.core.english.valency import takes_two_objects
from ptb_args.core.english.wordlists import SUBJECT_PRONOUNS, listed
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
    if not subjects or any(each.leaf.cat not in ("PRP", "DT", "EX") or each.children for each in subjects):
        return False
    is_subordinate = any(each.role is Role.MARKER or each.is_wh_word for each in clause.children)
    if is_subordinate or not clause.having(Role.SUBJECT, Role.EXPLETIVE):
        return False
    clause.role = Role.PARATAXIS
    return True


def _is_abandoned(word: Item) -> bool:
    following = word.next_word
    if word.children or following is None:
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


# Citations and references

_TAKEN_FOR_NOUNS = (Role.OBJECT, Role.OBLIQUE, Role.LOOSE)  # The roles that a parser gives a citation.
_OF_REFERENCES = ("NNP", "FW", "CD", "ADD")  # The tags of the words in one.


@example("Row/VB/ROOT>0 [/-LRB-/punct>3 22/CD/dobj>1 ]/-RRB-/punct>3", "Row/VB)")
@rule(STEP, having=role_names(*_TAKEN_FOR_NOUNS), only="spacy trf")
def citation_as_argument(item: Item) -> bool:
    """A number in square brackets is neither an object nor a measure."""
    numbers = [each for each in item.having(*_TAKEN_FOR_NOUNS) if each.leaf.cat == "CD" and each.at > item.at]
    cited = [each for each in numbers if any(word.follows_bracket for word in (each, *each.children[:1]))]
    for each in cited:
        each.role = Role.PARATAXIS
    return bool(cited)


@example("See/VB/ROOT>0 Fig/NNP/dobj>1 ./NNP/dobj>1 2/CD/nummod>3", "See/VB (NP (NP Fig/NNP) (NP ./NNP 2/CD))")
@rule(STEP, having=role_names(Role.OBJECT), only="spacy trf")
def rest_of_reference(item: Item) -> bool:
    """An abbreviation that was cut at its full stop makes no second object: see Fig *. 2*; see Lang *et al . 12*."""
    objects = [each for each in item.having(Role.OBJECT) if each.at > item.at]
    if len(objects) != 2 or objects[0].leaf.cat not in _OF_REFERENCES or objects[1].leaf.cat not in _OF_REFERENCES:
        return False
    if verb_lemma(item.leaf) in listed("verbs of dubbing") or takes_two_objects(verb_lemma(item.leaf)):
        return False
    objects[1].attach(objects[0], Role.APPOSITION)
    return True
