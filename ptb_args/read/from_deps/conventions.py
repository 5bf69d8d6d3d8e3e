"""The steps that bring any scheme to the Treebank's view: prepositions and copulas head their phrases."""

from itertools import pairwise

from ptb_args.core.english.lemmas import verb_lemma
from ptb_args.core.english.wordlists import listed
from ptb_args.core.rules import example, rule
from ptb_args.read.from_deps.graph import AUXILIARIES, STEP, Item, role_names
from ptb_args.read.from_deps.relations import Role

_OF_A_CLAUSE = (Role.SUBJECT, Role.EXPLETIVE, Role.COPULA, Role.MARKER, Role.ADVERBIAL_CLAUSE, *AUXILIARIES)
_OUTSIDE = (Role.PARATAXIS, Role.INTERJECTION, Role.VOCATIVE)
_OF_A_VERB = (Role.OBLIQUE, Role.ADVERB, Role.ADVERBIAL_CLAUSE, Role.LOOSE)


@example("using/VBG/pcomp>0 oars/NNS/pobj>1", "(VP using/VBG (NP oars/NNS))")
@rule(STEP, having=role_names(Role.PREPOSITIONAL_OBJECT))
def object_of_verb(item: Item) -> bool:
    """Only a verb that serves as a preposition has a preposition's object."""
    if is_main_verb := item.is_verb and item.role is not Role.OBLIQUE:
        for noun in item.having(Role.PREPOSITIONAL_OBJECT):
            noun.role = Role.OBJECT
    return is_main_verb


@example("went/VBD/ROOT>0 up/RP/prt>1 to/IN/prep>2 it/PRP/pobj>3", "(PRT up/RP) (PP")
@rule(STEP, having=role_names(Role.PARTICLE))
def particle_as_word(item: Item) -> bool:
    """A particle is a word. The phrases that a parser hangs from it belong to the verb."""
    is_changed = False
    for particle in item.having(Role.PARTICLE):
        if particle.is_preposition:
            particle.role, is_changed = Role.OBLIQUE, True
            continue
        for each in list(particle.children):
            if each.role not in (Role.CONJUNCT, Role.CONJUNCTION, Role.PART):
                each.attach(item)
                is_changed = True
    return is_changed


@example("So/CC/cc>3 we/PRP/nsubj>3 rowed/VBD/ROOT>0", "So/RB")
@rule(STEP, having=role_names(Role.CONJUNCTION))
def so_as_adverb(item: Item) -> bool:
    for word in (words := [e for e in item.having(Role.CONJUNCTION) if e.leaf.low == "so" and e.at < item.at]):
        word.role = Role.ADVERB
        word.retag("RB")
    return bool(words)


@example("to/TO/mark>2 row/VB/root>0", "(VP to/TO (VP row/VB))")
@rule(STEP, having=role_names(Role.MARKER), only="ud")
def to_as_auxiliary(item: Item) -> bool:
    for marker in (markers := [each for each in item.having(Role.MARKER) if each.leaf.cat == "TO"]):
        marker.role = Role.AUXILIARY
    return bool(markers)


@example("It/PRP/nsubj>3 's/VBZ/aux>3 sold/VBN/root>0", "'s/HVS")
@rule(STEP, having=role_names(Role.AUXILIARY))
def clitic_of_perfect(item: Item) -> bool:
    """The relation tells *has* from *is*, and the tree keeps that in the tag."""
    last = item.having(*AUXILIARIES)[-1]
    if is_perfect := last.role is Role.AUXILIARY and last.leaf.low == "'s" and item.leaf.cat == "VBN":
        last.retag("HVS")
    return is_perfect


@example("It/PRP/nsubj>3 was/VBD/cop>3 stolen/VBN/root>0", "(VP was/VBD (VP stolen/VBN")
@rule(STEP, having=role_names(Role.COPULA), only="ud")
def copula_of_participle(item: Item) -> bool:
    """*Be* with a verb's participle is its auxiliary, unless the participle has a clause of its own."""
    copula = item.having(Role.COPULA)[-1]
    has_own_clause = any(each.at > copula.at for each in item.having(Role.SUBJECT, Role.MARKER, *AUXILIARIES))
    if item.leaf.cat != "VBN" or copula.at > item.at or has_own_clause or item.having(Role.CASE):
        return False
    copula.role = Role.PASSIVE_AUXILIARY
    return True


@example("cod/NN/ROOT>0 ling/NN/conj>1 and/CC/cc>2 hake/NN/conj>2", "(NP (NP cod/NN) (NP ling/NN) and/CC (NP hake/NN))")
@rule(STEP, having=role_names(Role.CONJUNCT, Role.CONJUNCTION))
def one_series(item: Item) -> bool:
    """Every conjunct and conjunction hangs from the first conjunct."""
    if item.role is not Role.CONJUNCT or item.head is None:
        return False
    for each in item.having(Role.CONJUNCT, Role.CONJUNCTION):
        if each.role is Role.CONJUNCT or each.at < item.at or item.having(Role.CONJUNCT) or each is item.children[-1]:
            each.attach(item.head)
    return True


@example("It/PRP/nsubj>3 is/VBZ/cop>3 old/JJ/root>0", "(VP is/VBZ (ADJP-PRD old/JJ))")
@rule(STEP, having=role_names(Role.COPULA), only="ud")
def copula_as_head(item: Item) -> bool:
    """The nearest first: the trouble *is* that it *is* wet."""
    while copulas := item.having(Role.COPULA):
        copula = next((each for each in reversed(copulas) if each.at < item.at), copulas[0])
        if item.is_verb and any(each.at < copula.at for each in item.having(Role.SUBJECT)):
            taken = [each for each in item.children if each.at < copula.at or each.role in _OUTSIDE]
        else:
            taken = [each for each in item.children if _goes_with_copula(each, copula, item)]
        if not copula.is_verb:
            copula.retag("VBZ")
        copula.promote(Role.PREDICATIVE, taken)
        item = copula
    return True


def _goes_with_copula(word: Item, copula: Item, predicate: Item) -> bool:
    is_beyond = word.at < copula.at if copula.at < predicate.at else word.at > copula.at and word.role is not Role.CASE
    if is_beyond or word.role in _OF_A_CLAUSE or word.role in _OUTSIDE:
        return True
    if word.role is Role.CONJUNCT:
        return word.is_verb or bool(word.having(Role.COPULA, Role.SUBJECT))
    if word.role is Role.ADVERB and word.leaf.low in ("not", "n't"):
        return True
    if predicate.leaf.cat.startswith("JJ") or predicate.is_verb:
        return False  # These keep their own modifiers.
    if word.at > predicate.at:
        return word.role in _OF_A_VERB and not word.relation.startswith(("nmod", "prep"))
    return word.role is Role.ADVERB and predicate.leaf.cat != "RB" and word.at == copula.at + 1


@example("Row/VB/root>0 to/IN/case>3 Leeds/NNP/obl>1", "(PP to/IN (NP Leeds/NNP))")
@rule(STEP, having=role_names(Role.CASE, Role.MARKER))
def preposition_as_head(item: Item) -> bool:
    """Also the marker of a gerund: by *rowing*. A possessive ending stays where it is."""
    cases = [each for each in item.having(Role.CASE) if each.leaf.cat != "POS"] or _prepositional_markers(item)
    if not cases:
        return False
    first, is_stranded = cases[0], cases[0].at > item.at
    taken = [each for each in item.children if each.at < first.at and not is_stranded]
    taken += [each for each in item.having(Role.CONJUNCT) if each.having(first.role) or each.leaf.cat in ("IN", "TO")]
    taken += [each for each in item.having(Role.SUBJECT, *_OUTSIDE) if not item.is_verb and each not in taken]
    if first.leaf.cat == "VBN" and len(cases) == 2 and first.leaf.low not in listed("participles used as prepositions"):
        # UD has two prepositions in *based on* it. The Treebank has a verb with its PP.
        role = Role.NOUN_CLAUSE if item.relation.startswith("nmod") else Role.ADVERBIAL_CLAUSE
        cases[1].promote(Role.PREPOSITIONAL_OBJECT, [*taken, first])
        first.promote(Role.OBLIQUE, taken)
        first.role = role if first.role is Role.OBLIQUE else first.role
        return True
    for each in cases[1:]:
        each.attach(first, Role.PART)
    first.promote(Role.PREPOSITIONAL_OBJECT, taken)
    if first.is_verb and first.role is not Role.PREDICATIVE:
        first.role = Role.OBLIQUE
    return True


def _prepositional_markers(clause: Item) -> list[Item]:
    """*By* rowing; a comment *on* what he meant. But not *while* or *if*."""
    markers = clause.having(Role.MARKER)
    if not markers or markers[0].leaf.cat != "IN" or markers[0].leaf.low not in listed("prepositions"):
        return []
    following = next((each for each in clause.children if each.at == markers[0].at + 1), clause)
    is_gerund = next(iter(clause.having(*AUXILIARIES)), clause).leaf.cat == "VBG"
    return markers if is_gerund or following.is_wh_word or following.leaf.low == "whether" else []


@example("Eat/VB/root>0 what/WP/obj>1 Bo/NNP/nsubj>4 caught/VBD/acl:relcl>2", "(SBAR-NOM (WHNP what/WP)")
@rule(STEP, having=role_names(Role.RELATIVE_CLAUSE))
def free_relative(item: Item) -> bool:
    """UD has *what* as the head of *what she caught*. Its role in the clause is left for restoring."""
    clause = item.having(Role.RELATIVE_CLAUSE)[0]
    if not item.is_wh_word or clause.at < item.at:
        return False
    clause.promote(Role.LOOSE, [each for each in item.children if each.at > clause.at])
    verb = clause.head
    if clause.role is Role.OBJECT and verb and verb.is_verb and verb_lemma(verb.leaf) in listed("verb: asking"):
        clause.role = Role.CLAUSE
    return True


@example("Find/VB/root>0 it/PRP/obj>1 unsafe/JJ/xcomp>1", "(S (NP-SBJ it/PRP) (ADJP-PRD unsafe/JJ))")
@rule(STEP, having=role_names(Role.OPEN_CLAUSE, Role.PREDICATIVE))
def object_as_subject(item: Item) -> bool:
    """The Treebank has *them to row* as one clause after *expect*, and *it unsafe* after any verb."""
    for noun, clause in pairwise(item.children):
        if item.is_verb and noun.at > item.at and noun.role in (Role.OBJECT, Role.DATIVE, Role.EXPLETIVE):
            if _is_said_of_object(clause, verb_lemma(item.leaf)):
                noun.attach(clause, Role.SUBJECT)
                clause.role = Role.OPEN_CLAUSE
                return True
    return False


def _is_said_of_object(clause: Item, verb: str) -> bool:
    if clause.role not in (Role.OPEN_CLAUSE, Role.PREDICATIVE) or clause.having(Role.SUBJECT):
        return False
    if clause.is_verb:
        return verb in listed("small clause verbs", "raising verbs") and verb not in listed("control verbs")
    return verb not in ("be", "become") and clause.leaf.cat not in ("IN", "TO")


@example("It/PRP/expl>2 seems/VBZ/root>0 we/PRP/nsubj>4 won/VBD/csubj>2", "seems/VBZ (SBAR (S")
@rule(STEP, having=role_names(Role.EXPLETIVE), only="ud")
def clause_of_impersonal_verb(item: Item) -> bool:
    """The clause of *it seems* cannot stand in the place of *it*, so it is a complement."""
    clauses = [each for each in item.having(Role.SUBJECT) if each.at > item.at and each.relation.startswith("csubj")]
    if not (clauses and item.is_verb and verb_lemma(item.leaf) in listed("impersonal verbs")):
        return False
    if item.having(Role.OPEN_CLAUSE, Role.PREDICATIVE):
        return False  # It seems odd that we won.
    clauses[0].role = Role.CLAUSE
    return True


@example("Let/VB/aux>3 's/PRP/nsubj>3 row/VB/ROOT>0", "(VP Let/VB (S (NP-SBJ 's/PRP)")
@rule(STEP, having=role_names(Role.AUXILIARY))
def let_as_main_verb(item: Item) -> bool:
    """spaCy now and then has an auxiliary in *let 's*, which the Treebank reads like *let them*."""
    first = item.having(Role.AUXILIARY)[0]
    if first.leaf.low != "let" or first.at > item.at:
        return False
    first.promote(Role.OPEN_CLAUSE, [each for each in item.children if each.at < first.at])
    return True


@example("what/WP/nsubj>4 we/PRP/nsubj>3 found/VBD/ROOT>0 odd/JJ/ccomp>3", "found/VBD (NP *T*-1) (ADJP-PRD odd/JJ)")
@rule(STEP, having=role_names(Role.CLAUSE, Role.PREDICATIVE), only="spacy trf")
def fronted_subject_of_predicative(item: Item) -> bool:
    """In *what we found odd*, spaCy has a subject in *what*. Away from its small clause, it is the verb's object."""
    subjects = item.having(Role.SUBJECT)
    said = [each for each in item.having(Role.CLAUSE, Role.PREDICATIVE) if each.at > item.at and not each.is_verb]
    if not (item.is_verb and subjects and said) or verb_lemma(item.leaf) == "be" or item.having(Role.OBJECT):
        return False
    for word in subjects + said[0].having(Role.SUBJECT):
        if word.is_wh_word and word.at < subjects[-1].at:
            word.attach(item, Role.OBJECT)
            said[0].role = Role.PREDICATIVE
            return True
    return False
