"""Direct speech before its verb, as fiction has it. The quotation marks show what a parser of news gets wrong."""

from ptb_args.core.english.lemmas import verb_lemma
from ptb_args.core.english.wordlists import listed
from ptb_args.core.rules import example, rule
from ptb_args.read.from_deps.graph import STEP, Item, role_names
from ptb_args.read.from_deps.partial_tree import is_wh
from ptb_args.read.from_deps.relations import Role

_REPORTING = (Role.CLAUSE, Role.PARATAXIS, Role.ADVERBIAL_CLAUSE, Role.CONJUNCT, Role.LOOSE)
_TAKEN_FOR_ARGUMENTS = (Role.SUBJECT, Role.OBJECT, Role.DATIVE, Role.PREDICATIVE)


def _as_speech(item: Item) -> Role:
    return Role.CLAUSE if item.is_verb else Role.INTERJECTION


def _end_of_quotation(verb: Item) -> int | None:
    """Where the clause of a verb of quoting begins, if a quotation ends there: "Row," *she said*."""
    if verb.leaf.cat not in ("VBD", "VBZ") or verb_lemma(verb.leaf) not in listed("verbs of quoting"):
        return None
    first = verb
    subjects = [each for each in verb.having(Role.SUBJECT) if each.at < verb.at]
    if subjects and not verb.follows_quotation:
        first = subjects[-1]
        while not first.follows_quotation and first.children and first.children[0].at < first.at:
            first = first.children[0]
    return first.at if first.follows_quotation else None


@example("I/PRP/nsubj>2 know/VBP/ROOT>0 !/./punct>2 ''/''/punct>2 she/PRP/nsubj>6 cried/VBD/ccomp>2", "(VP know/VBP))")
@rule(STEP, having=role_names(*_REPORTING), only="spacy trf")
def speaker_under_quotation(item: Item) -> bool:
    """The verb of quoting heads the sentence, and is no complement of what was said."""
    for verb in item.having(*_REPORTING):
        end = _end_of_quotation(verb) if item.role is Role.ROOT else None
        if end is not None and item.at < end and not verb.having(Role.CLAUSE, Role.OPEN_CLAUSE):
            verb.promote(_as_speech(item), [each for each in item.children if each.at > verb.at])
            return True
    return False


@example("Fish/NN/nsubj>4 !/./punct>1 ''/''/punct>1 cried/VBD/ROOT>0 Ida/NNP/nsubj>4", "(INTJ Fish/NN)")
@rule(STEP, having=role_names(*_TAKEN_FOR_ARGUMENTS, Role.ADVERB, Role.LOOSE), only="spacy trf")
def quotation_as_argument(item: Item) -> bool:
    """What stands within the marks is what was said, and neither the verb's subject nor its object."""
    end = _end_of_quotation(item)
    said = [each for each in item.children if end is not None and each.at < end]
    quoted = [each for each in said if each.role in _TAKEN_FOR_ARGUMENTS or (is_wh(each) and not each.is_verb)]
    for each in quoted:
        each.role = _as_speech(each)
    return bool(quoted)
