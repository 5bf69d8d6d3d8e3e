"""The steps for citations and references, which a parser takes for a verb's arguments."""

from ptb_args.core.english.lemmas import verb_lemma
from ptb_args.core.english.valency import takes_two_objects
from ptb_args.core.english.wordlists import listed
from ptb_args.core.rules import example, rule
from ptb_args.read.from_deps.graph import STEP, Item, role_names
from ptb_args.read.from_deps.relations import Role

_TAKEN_FOR_NOUNS = (Role.OBJECT, Role.OBLIQUE, Role.LOOSE)  # The roles that a parser gives a citation.
_OF_REFERENCES = ("NNP", "FW", "CD", "ADD")  # The tags of the words in one.


@example("Row/VB/ROOT>0 [/-LRB-/punct>3 22/CD/dobj>1 ]/-RRB-/punct>3", "Row/VB)")
@rule(STEP, having=role_names(*_TAKEN_FOR_NOUNS), only="spacy trf")
def citation_as_argument(item: Item) -> bool:
    """A number in square brackets is neither an object nor a measure."""
    numbers = [each for each in item.having(*_TAKEN_FOR_NOUNS) if each.leaf.cat == "CD" and each.at > item.at]
    cited = [each for each in numbers if any(word.follows_bracket for word in (each, *each.below[:1]))]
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
    objects[1].hang(objects[0], Role.APPOSITION)
    return True
