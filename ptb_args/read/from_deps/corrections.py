"""The steps that overrule a parser's tags and arcs. scripts/rules.py measures how often each is right."""

from itertools import takewhile

from ptb_args.core.english.dictionary import look_up
from ptb_args.core.english.lemmas import BE_OR_HAVE, usual_name, verb_lemma
from ptb_args.core.english.phrases import is_time, noun_of
from ptb_args.core.english.valency import is_transitive, share, takes_clause, valency
from ptb_args.core.english.wordlists import SUBJECT_PRONOUNS, listed
from ptb_args.core.rules import example, rule
from ptb_args.read.from_deps.graph import AUXILIARIES, COMPLEMENTS, STEP, Item, role_names
from ptb_args.read.from_deps.relations import Role

_RIVALS = (Role.OBLIQUE, Role.PARTICLE, Role.PREDICATIVE, Role.OPEN_CLAUSE)  # Of a PP, for a place after the object.
# A PP after an object is a verb's habit from this share of its uses on. Any verb may have *in*, so that needs more.
_HABIT, _HABIT_WITH_IN = 0.12, 0.3
_MOSTLY_TRANSITIVE = 0.55  # The share of a verb's uses that have an object.


@example("Bo/NNP/nsubj>2 nets/NNS/ROOT>0 cod/NN/dobj>2", "(VP nets/VBZ (NP cod/NN))")
@rule(STEP, having=role_names(Role.OBJECT, *AUXILIARIES), only="spacy")
def verb_by_its_dependents(item: Item) -> bool:
    """A parser's tagger may contradict its arcs. An object or an auxiliary shows a verb."""
    word, tag = item.leaf.low, item.leaf.cat
    lemmas = look_up(word).get("VERB") if tag.startswith(("NN", "JJ", "IN", "RB")) else None
    if not lemmas or item.having(Role.COPULA):
        return False
    if tag == "NNP" and word not in lemmas:
        return False  # It is a name that only looks inflected, such as Drew.
    if item.role in (Role.ADVERB, Role.OBLIQUE) and not item.having(Role.SUBJECT, *AUXILIARIES):
        return False  # A preposition has an object too.
    is_modified = any(each.relation in ("det", "amod", "compound", "poss") for each in item.children)
    if is_modified and not item.having(Role.OBJECT):
        return False  # Its other dependents side with the tagger.
    if word.endswith("ing"):
        inflected = "VBG"
    elif word.endswith("s"):
        inflected = "VBZ"
    else:
        inflected = "VBN"
    item.retag("VB" if word in lemmas else inflected)
    return True


@example("what/WP/dobj>3 we/PRP/nsubj>3 paid/VBD/ROOT>0 for/IN/prep>3", "for/IN (NP *T*-1)")
@rule(STEP, having=role_names(Role.OBJECT), only="spacy trf")
def fronted_object_of_preposition(item: Item) -> bool:
    """A preposition without an object needs the fronted phrase more than the verb does."""
    fronted = item.having(Role.OBJECT)[0]
    stranded = [each for each in item.having(Role.OBLIQUE) if each.leaf.cat in ("IN", "TO") and not each.children]
    if fronted.at > item.at or not stranded or stranded[0].at < item.at:
        return False
    fronted.attach(stranded[0], Role.PREPOSITIONAL_OBJECT)
    return True


@example("Get/VB/ROOT>0 nets/NNS/dobj>1 mended/VBN/acl>2", "(S (NP-SBJ nets/NNS) (VP mended/VBN))")
@rule(STEP, having=role_names(Role.OBJECT), only="spacy")
def participle_under_object(item: Item) -> bool:
    """After these verbs it says what becomes of the object."""
    noun = item.having(Role.OBJECT)[-1]
    participle = noun.children[-1] if noun.children and noun.at > item.at else None
    if participle is None or participle.role is not Role.NOUN_CLAUSE or participle.leaf.cat != "VBN":
        return False
    is_named = verb_lemma(participle.leaf) in listed("verbs of dubbing")
    if is_named or verb_lemma(item.leaf) not in ("get", "have", "keep", "leave", "want"):
        return False
    participle.attach(item, Role.OPEN_CLAUSE)
    return True


@example("Bo/NNP/nsubjpass>3 's/VBZ/auxpass>3 found/VBN/ROOT>0 it/PRP/dobj>3", "(VP found/VBN (NP it/PRP))")
@rule(STEP, having=role_names(Role.PASSIVE_AUXILIARY), only="spacy trf")
def clitic_before_object(item: Item) -> bool:
    """It is *has*, before an object or with a verb that has no passive; but: he 's called Bo."""
    clitic, lemma = item.having(Role.PASSIVE_AUXILIARY)[-1], verb_lemma(item.leaf)
    has_object = any(each.at > item.at for each in item.having(Role.OBJECT)) and lemma not in listed("verbs of dubbing")
    if clitic.leaf.low not in BE_OR_HAVE or not (has_object or lemma == "get" or lemma in listed("perfects with be")):
        return False
    clitic.role = Role.AUXILIARY
    return True


@example("It/PRP/nsubjpass>3 was/VBD/auxpass>3 caught/VBN/ROOT>0 and/CC/cc>3 sold/VBD/conj>3", "(VP sold/VBN)")
@rule(STEP, having=role_names(Role.CONJUNCT), only="spacy")
def participle_conjoined_to_passive(item: Item) -> bool:
    """A verb that needs an object and has none shares the passive."""
    if item.leaf.cat != "VBN" or not item.having(Role.PASSIVE_AUXILIARY):
        return False
    lacking = [
        each
        for each in item.having(Role.CONJUNCT)
        if each.leaf.cat == "VBD" and not each.having(Role.SUBJECT, *AUXILIARIES, *COMPLEMENTS)
    ]
    mistagged = [each for each in lacking if is_transitive(verb_lemma(each.leaf))]
    for each in mistagged:
        each.retag("VBN")
    return bool(mistagged)


@example("There/EX/expl>2 exists/VBZ/ROOT>0 a/DT/det>4 map/NN/dobj>2", "(NP-SBJ a/DT map/NN)")
@rule(STEP, having=role_names(Role.OBJECT), only="spacy trf")
def object_after_there(item: Item) -> bool:
    """It is the subject, as UD has it."""
    is_presenting = verb_lemma(item.leaf) in listed("verbs of presenting")
    if not any(each.leaf.low == "there" for each in item.having(Role.EXPLETIVE)) or not is_presenting:
        return False
    item.having(Role.OBJECT)[0].role = Role.SUBJECT
    return True


@example("Put/VB/ROOT>0 cod/NN/dobj>1 on/IN/prep>2 ice/NN/pobj>3", "Put/VB (NP cod/NN) (PP on/IN")
@rule(STEP, having=role_names(Role.OBJECT), only="spacy trf")
def preposition_under_object(item: Item) -> bool:
    """Where the verb often has this PP after a pronoun, it has it after a noun too."""
    noun = item.having(Role.OBJECT)[-1]
    phrase = noun.children[-1] if noun.children and noun.at > item.at else None
    if phrase is None or not phrase.is_preposition or phrase.at < noun.at or phrase.leaf.low == "of":
        return False
    if any(each.at > noun.at and each.role in _RIVALS for each in item.children) or item.having(Role.DATIVE):
        return False
    verb, preposition = usual_name(verb_lemma(item.leaf)), phrase.leaf.low
    if f"{noun_of(noun.leaf)} {preposition}" in listed("selecting nouns"):
        return False
    least = _HABIT_WITH_IN if preposition == "in" else _HABIT
    if (share(verb, preposition, after_object=True) or 0) <= least:
        return False
    phrase.attach(item)
    return True


@example("Buy/VB/ROOT>0 and/CC/cc>1 sell/VB/conj>1 cod/NN/dobj>3", "(VP Buy/VB and/CC sell/VB (NP cod/NN))")
@rule(STEP, having=role_names(Role.CONJUNCT), only="spacy trf")
def shared_object(item: Item) -> bool:
    """No scheme's basic tree can show it. One or more verbs lack an object, and the next follows at once with one."""
    later = [each for each in item.children if each.at > item.at]
    bare = list(takewhile(lambda each: each.role is Role.CONJUNCT and each.is_verb and not each.children, later))
    rest = later[len(bare) :]
    if not item.is_verb or [each.role for each in rest[:2]] != [Role.CONJUNCTION, Role.CONJUNCT]:
        return False
    other = rest[1]
    own = [each.role for each in other.having(*COMPLEMENTS, *AUXILIARIES, Role.PARTICLE, Role.SUBJECT)]
    is_next = other.is_verb and all(each.role is Role.ADVERB for each in other.children if each.at < other.at)
    if not is_next or own != [Role.OBJECT] or item.having(*COMPLEMENTS, Role.PASSIVE_AUXILIARY):
        return False
    if all(valency(verb_lemma(each.leaf)).object > _MOSTLY_TRANSITIVE for each in (item, *bare)):
        item.shares_object_with = other
    return item.shares_object_with is not None


@example("We/PRP/nsubj>2 are/VBP/ROOT>0 all/DT/attr>2 wet/JJ/acomp>2", "(PRN (NP all/DT)) (ADJP-PRD wet/JJ)")
@rule(STEP, having=role_names(Role.PREDICATIVE), only="spacy trf")
def second_predicate(item: Item) -> bool:
    """*Be* has only one. It is the first, unless that is a lone word right before the next: is *itself* a boat."""
    predicates = [each for each in item.having(Role.PREDICATIVE) if each.at > item.at]
    if len(predicates) < 2 or verb_lemma(item.leaf) != "be":
        return False
    first, second, *_ = predicates
    opener = second.children[0] if second.children and second.children[0].at < second.at else second
    own = second if not first.children and opener.leaf.start == first.leaf.end else first
    for each in predicates:
        each.role = Role.PREDICATIVE if each is own else Role.PARATAXIS
    return True


@example("nets/NNS/ROOT>0 called/VBD/acl>1 seines/NNS/oprd>2", "called/VBN")
@rule(STEP, having=role_names(Role.PREDICATIVE), only="spacy trf")
def name_without_bearer(item: Item) -> bool:
    """A name needs something that bears it, so a verb of naming without an object is passive."""
    if item.leaf.cat != "VBD" or verb_lemma(item.leaf) not in listed("verbs of dubbing"):
        return False
    subjects = item.having(Role.SUBJECT)
    may_have_gap = item.role is Role.RELATIVE_CLAUSE or any(each.is_wh_word for each in item.children)
    may_drop_subject = item.role in (Role.ROOT, Role.CONJUNCT)  # We rowed home and called Bo.
    is_active = (may_have_gap or subjects[0].leaf.cat == "PRP") if subjects else may_drop_subject
    if is_active or item.having(Role.OBJECT, Role.DATIVE, *AUXILIARIES):
        return False
    item.retag("VBN")
    return True


@example("Row/VB/ccomp>3 ,/,/punct>3 said/VBD/ROOT>0 Ida/NNP/dobj>3", "(NP-SBJ Ida/NNP)")
@rule(STEP, having=role_names(Role.OBJECT, Role.OBLIQUE, Role.PREDICATIVE), only="spacy trf")
def inverted_subject(item: Item) -> bool:
    """A finite verb needs a subject. After a quotation or a fronted place it follows: on deck stood *Ida*."""
    if item.leaf.cat not in ("VBD", "VBZ", "VBP") or item.role not in (Role.ROOT, Role.PARATAXIS):
        return False
    noun = next((each for each in item.children if each.at > item.at and each.role is not Role.PARTICLE), None)
    if noun is None or item.having(Role.SUBJECT, Role.EXPLETIVE, *AUXILIARIES) or not _could_be_subject(noun):
        return False
    before, lemma = [each for each in item.children if each.at < item.at], verb_lemma(item.leaf)
    if lemma in listed("verbs of quoting"):
        is_inverted = item.leaf.cat != "VBP" and any(each.role is not Role.CONJUNCTION for each in before)
    else:
        is_inverted = lemma in listed("verbs of presenting") and any(map(_is_place, before))
    if is_inverted:
        noun.role = Role.SUBJECT
    return is_inverted


def _is_place(item: Item) -> bool:
    """On deck; here; close to it."""
    if item.role is Role.ADVERB:
        return item.leaf.low in listed("adverbs of place") or any(each.is_preposition for each in item.children)
    return item.is_preposition


def _could_be_subject(noun: Item) -> bool:
    is_noun = noun.leaf.cat.startswith("NN") or noun.leaf.low in SUBJECT_PRONOUNS
    return is_noun and noun.role in (Role.OBJECT, Role.OBLIQUE, Role.PREDICATIVE) and not is_time(noun.leaf)


@example(
    "It/PRP/nsubj>2 sank/VBD/ccomp>4 we/PRP/nsubj>4 swam/VBD/ROOT>0 home/RB/advmod>4",
    "(S (S (NP-SBJ It/PRP) (VP sank/VBD)) (S",
)
@rule(STEP, having=role_names(Role.CLAUSE), only="spacy trf")
def run_on(item: Item) -> bool:
    """spaCy makes the first of two clauses in a row a complement of the second, as if it were quoted."""
    first = item.having(Role.CLAUSE)[0]
    if first.at > item.at or not item.is_verb or _may_quote(item):
        return False
    first.promote(Role.PARATAXIS, [each for each in item.children if each.at < first.at])
    return True


def _may_quote(verb: Item) -> bool:
    lemma = verb_lemma(verb.leaf)
    if any(each.at > verb.at for each in verb.having(Role.CLAUSE, Role.OPEN_CLAUSE, Role.PREDICATIVE)):
        return False
    if verb.having(Role.OBJECT) and lemma not in listed("verb: addressing"):
        return False
    is_inverted = any(each.at > verb.at for each in verb.having(Role.SUBJECT))
    return takes_clause(lemma) or lemma in listed("verbs of quoting") or is_inverted or verb.children[-1].at < verb.at
