"""Function tags for what a verb selects. Classes of verbs decide the clear cases, and the model the rest."""

from typing import Final

from ptb_args.analyse.restore.context import JUDGED, Context, Phrase, could_be_two_objects
from ptb_args.analyse.restore.functions import Tags, is_adverbial_noun
from ptb_args.analyse.restore.model import Judgement, judge
from ptb_args.analyse.restore.stages import Stage
from ptb_args.core.annotation import Annotation
from ptb_args.core.english.expressions import Expression, expressions, fixed_noun, follows_particle, prepositions_after
from ptb_args.core.english.measures import MEASURING, is_measure
from ptb_args.core.english.phrases import child, first_word, is_person, subject_of
from ptb_args.core.english.valency import is_intransitive, is_transitive, is_well_known
from ptb_args.core.english.wordlists import listed
from ptb_args.core.rules import example, rule

# The annotators saw the sentence and the model sees a few words, so it must be this sure to overrule a tag.
_TO_OVERRULE: Final = 0.8
_TO_DOUBT: Final = 0.65  # The same for spaCy's labels.
_AFTER_BE: Final = ("because", "as", "like", "before", "after", "when", "where", "why", "how")  # These open a clause.
_COMPLEMENTS: Final = [cat for cat in JUDGED if cat not in ("PP", "ADVP")]
_POINTING_AT_TIMES: Final = (
    "every",
    "each",
    "last",
    "next",
    "this",
    "that",
    "today",
    "tomorrow",
    "tonight",
    "yesterday",
)
_GOAL_OR_SOURCE: Final = frozenset("to from into onto toward towards out_of".split())
_TOWARDS: Final = _GOAL_OR_SOURCE | frozenset("through across off down up".split())
_AT: Final = frozenset("in on at under near behind beside between inside outside over above below within".split())
_NO_PLACE: Final = frozenset({"time", "circumstance", "manner", "measure"})


@example("(VP rose/VBD (ADVP-MNR sharply/RB))", "(ADVP-EXT")
@rule(Stage.TAG, on="ADVP ADVP-*")
def degree_adverb(context: Context, phrase: Phrase) -> Tags:
    return ("EXT",) if "scale" in context.classes and phrase.noun in listed("degree adverbs") else None


@example("(VP gave/VBD (NP us/PRP) (NP it/PRP) (ADVP back/RB))", "(ADVP-CLR back/RB)")
@rule(Stage.TAG, on="ADVP")
def particle(context: Context, phrase: Phrase) -> Tags:
    is_particle = phrase.noun in listed("adverbs of direction", "particles of place")
    if not is_particle or len(phrase.node.children) > 1 or context.verb.lemma == "be":
        return None
    if any(each.cat != "NP" for each in context.phrases[: phrase.position]):
        return None
    return ("DIR",) if "motion" in context.classes or "scale" in context.classes else ("CLR",)


@example("(VP marched/VBD (ADVP abroad/RB))", "(ADVP-DIR")
@rule(Stage.TAG, on="ADVP")
def direction_of_motion(context: Context, phrase: Phrase) -> Tags:
    if "motion" not in context.classes and context.verb.lemma not in listed("verbs of travel"):
        return None
    is_direction = first_word(phrase.node).low in listed(
        "adverbs of direction", "particles of place", "adverbs of goal"
    )
    return ("DIR",) if is_direction and _is_a_place(phrase) else None


def _is_a_place(phrase: Phrase) -> bool:
    kinds = set(phrase.kinds) - ({"measure"} if phrase.inner == "the" else set())  # into the *yard*
    return _NO_PLACE.isdisjoint(kinds) and not phrase.inner.startswith("S") and not phrase.separator


@example("(VP flew/VBD (PP to/TO (NP Bergen/NNP)))", "(PP-DIR")
@rule(Stage.TAG, on="PP PP-LOC")
def path_of_motion(context: Context, phrase: Phrase) -> Tags:
    """After any verb, the PP completes a particle of direction: stole *away* to the wood."""
    if phrase.opener not in _GOAL_OR_SOURCE or not _is_a_place(phrase):
        return None
    follows_particle = phrase.position and context.phrases[phrase.position - 1].opener in listed("adverbs of direction")
    is_given = phrase.opener == "to" and "giving" in context.classes
    is_moving = context.verb.lemma in listed("verbs of travel", "verb: motion")
    return ("DIR",) if (is_moving or follows_particle) and not is_given else None


@example("(VP live/VBP (PP in/IN (NP Leeds/NNP)))", "(PP-LOC-CLR")
@rule(Stage.TAG, on="PP PP-LOC ADVP ADVP-LOC")
def place_of_dwelling(context: Context, phrase: Phrase) -> Tags:
    if context.verb.lemma not in listed("verbs of dwelling") or not _names_place(phrase) or not _is_a_place(phrase):
        return None
    is_first = all(each.cat == "ADVP" and not _names_place(each) for each in context.phrases[: phrase.position])
    return ("LOC", "CLR") if is_first and not context.verb.passive else None


@example("(VP boded/VBD (ADVP nicely/RB))", "(ADVP-CLR")
@rule(Stage.TAG, on="ADVP ADVP-MNR")
def manner_of_faring(context: Context, phrase: Phrase) -> Tags:
    """But: we went *as well*."""
    if context.lemma not in listed("verbs of faring") or phrase.noun not in listed("adverbs of success"):
        return None
    is_next = not (phrase.position or phrase.separator or context.verb.passive)
    return ("CLR",) if is_next and first_word(phrase.node).low != "as" else None


def _names_place(phrase: Phrase) -> bool:
    return phrase.opener in (_AT if phrase.cat == "PP" else listed("adverbs of place"))


@example("(VP took/VBD (NP full/JJ advantage/NN))", "(NP-CLR")
@rule(Stage.TAG, on="NP")
def fixed_object(context: Context, phrase: Phrase) -> Tags:
    """A noun with an article, as in *take a look*, stays an object, as the Treebank has it."""
    entry = _expression(context, phrase)
    return ("CLR",) if entry and entry.article is None else None


def _expression(context: Context, noun: Phrase) -> Expression | None:
    verb = context.verb
    is_listed = verb.lemma in expressions() and noun.cat == "NP" and not follows_particle(verb, noun.node)
    return fixed_noun(verb.lemma, noun.node, prepositions_after(noun.node, verb.siblings)) if is_listed else None


@example("(VP took/VBD (NP refuge/NN) (PP in/IN (NP Leeds/NNP)))", "(PP-CLR")
@rule(Stage.TAG, on="PP PP-LOC")
def preposition_of_expression(context: Context, phrase: Phrase) -> Tags:
    if not phrase.position or context.verb.lemma not in expressions():
        return None
    before = context.phrases[phrase.position - 1]
    entries = (
        [_expression(context, before)]
        if before.cat == "NP"
        else expressions()[context.verb.lemma].get(before.opener, [])
    )
    is_its_own = any(each and each.cat != "PP" and each.preposition == phrase.opener for each in entries)
    return ("CLR",) if is_its_own and not phrase.separator and "time" not in phrase.kinds else None


@example("(VP lasted/VBD (NP-TMP an/DT hour/NN))", "(NP-EXT")
@rule(Stage.TAG, on="NP NP-ADV NP-TMP")
def measure(context: Context, phrase: Phrase) -> Tags:
    """The price of *it costs $ 5* stays an object here, as the Treebank has it. A coarse frame makes it a measure."""
    lemma = context.verb.lemma
    if lemma not in MEASURING or (lemma in listed("verbs of measure") and lemma != "last") or phrase.separator:
        return None
    return ("EXT",) if is_measure(lemma, phrase.node, context.has_object(phrase)) else None


@example("(VP walked/VBD (NP home/NN))", "(NP-DIR")
@rule(Stage.TAG, on="NP NP-ADV", only="trees treebank")
def noun_as_direction(context: Context, phrase: Phrase) -> Tags:
    """But: we left *home*."""
    lemma = context.verb.lemma
    if phrase.opener not in listed("adverbs of goal") or lemma == "be":
        return None
    is_alone = phrase.node.end - phrase.node.start == 1 or phrase.node.children[-1].low == "else"
    has_no_room = context.has_object(phrase) or not is_transitive(lemma) or lemma == "get"
    return ("DIR",) if is_alone and has_no_room else None


@example("(VP called/VBD (NP it/PRP) (NP a/DT knot/NN))", "(NP-PRD a/DT")
@rule(Stage.TAG, on="NP")
def name_after_dubbing(context: Context, phrase: Phrase) -> Tags:
    if context.verb.lemma not in listed("verbs of dubbing") or context.has_predicate or "time" in phrase.kinds:
        return None
    place_after_object = 0 if context.verb.passive else 1
    return ("PRD",) if context.has_object(phrase) and phrase.position == place_after_object else None


@example("(VP looks/VBZ (SBAR as/IN if/IN (S (NP it/PRP) (VP sank/VBD))))", "(SBAR-CLR")
@rule(Stage.TAG, on="SBAR SBAR-ADV")
def comparison_after_seeming(context: Context, phrase: Phrase) -> Tags:
    is_comparison = phrase.opener in ("as", "like") and not phrase.position and not phrase.separator
    return ("CLR",) if is_comparison and context.verb.lemma in listed("verbs of seeming") else None


@example("That/DT/nsubj>2 is/VBZ/root>0 because/IN/mark>5 it/PRP/nsubj>5 sank/VBD/advcl>2", "(SBAR-PRD because/IN")
@rule(Stage.TAG, on="SBAR-ADV SBAR-TMP", only="spacy trf ud")
def adverbial_clause_after_be(context: Context, phrase: Phrase) -> Tags:
    """With nothing else after *be*, it is the predicative: that is *because it sank*; it was *as if it sank*."""
    if context.verb.lemma != "be" or context.has_predicate or phrase.separator or phrase.opener not in _AFTER_BE:
        return None
    is_alone = all(each.cat == "ADVP" for each in context.phrases[: phrase.position])
    return ("PRD",) if is_alone and not child(subject_of(context.verb.clause), "EX") else None


@example("(VP relied/VBD (PP on/IN (NP Bo/NNP)) (S (VP to/TO (VP pay/VB))))", "(NP Bo/NNP)) (S (VP")
@rule(Stage.TAG, on="S S-PRP")
def infinitive_after_addressee(context: Context, phrase: Phrase) -> Tags:
    """The one who is to act is the object of the verb, or of its preposition: we called on Bo *to row*."""
    if phrase.opener != "TO" or not phrase.position or phrase.separator:
        return None
    before = context.phrases[phrase.position - 1]
    if before.cat == "PP":
        return () if f"{context.name} {before.opener}" in listed("prepositions of control") else None
    is_addressed = before.cat == "NP" and (is_person(before.node) or "NNP" in before.kinds)
    is_open = context.annotation is not Annotation.RELATIONS
    return () if is_addressed and is_open and context.lemma in listed("control verbs") else None


@example("(VP longed/VBD (SBAR-ADV for/IN (S (NP it/PRP) (VP to/TO (VP end/VB)))))", "(SBAR for/IN")
@rule(Stage.TAG, on="SBAR SBAR-ADV SBAR-PRP")
def clause_with_for(context: Context, phrase: Phrase) -> Tags:
    """A verb that selects *for* does so before a clause too, where UD has an adverbial one."""
    is_next = all(each.cat == "ADVP" for each in context.phrases[: phrase.position]) and not context.verb.passive
    is_selected = f"{context.name} for" in listed("prepositions of control")
    return () if (phrase.opener, phrase.inner) == ("for", "TO") and is_next and is_selected else None


@example("Feed/VB/ROOT>0 Bo/NNP/dobj>1 every/DT/det>4 morning/NN/dobj>1", "(NP-TMP every/DT")
@rule(Stage.TAG, on=" ".join(_COMPLEMENTS), only="spacy trf")
def doubted_by_model(context: Context, phrase: Phrase) -> Tags:
    """spaCy may take a time or an apposition for an object, and a purpose or the next clause for a complement."""
    if context.has_object(phrase) and is_adverbial_noun(phrase) and phrase.opener in _POINTING_AT_TIMES:
        return ("TMP",) if "time" in phrase.kinds else ("ADV",)
    if not _is_suspect(context, phrase):
        return None
    is_second_complement = phrase.cat != "NP" and context.has_object(phrase)
    judgement = judge(context.features(phrase, False))
    if judgement.is_argument or judgement.confidence < (0.5 if is_second_complement else _TO_DOUBT):
        return None
    phrase.judgement = judgement
    return (judgement.adjunct_tag,)


def _lacks_its_clause(context: Context, phrase: Phrase) -> bool:
    """Whether the verb is known to take such a clause, and has no other complement."""
    before = [each for each in context.phrases[: phrase.position] if not each.separator or each.cat in ("S", "SBAR")]
    if context.verb.passive or any(each.cat not in ("PP", "ADVP") for each in before):
        return False
    if phrase.opener == "TO":
        return context.lemma in listed("verb: infinitive") and all(each.cat != "PP" for each in before)
    return phrase.opener not in ("VBG", "VBN") and context.lemma in listed("verb: saying", "verb: asking")


def _is_suspect(context: Context, phrase: Phrase) -> bool:
    """The phrase itself must give a reason. A verb's habits count only against a clause, and only if they are known."""
    before = [each for each in context.phrases[: phrase.position] if each.cat not in ("PRT", "ADVP")]
    if phrase.cat != "NP" and _lacks_its_clause(context, phrase):
        return False
    if phrase.separator not in (None, "quote") or len(before) > 1 or any(each.cat != "NP" for each in before):
        return True
    if phrase.cat in ("NP", "ADJP", "UCP"):
        # After a list or a bracket, it mostly goes on with the first object.
        is_in_series = any(leaf.cat in (",", "-LRB-") for each in before for leaf in each.node.walk())
        is_rest_of_object = phrase.cat == "NP" and bool(before) and not could_be_two_objects(before[0], phrase)
        return is_in_series or is_rest_of_object or is_adverbial_noun(phrase)
    if phrase.cat == "SBAR" and phrase.opener not in ("0", "when", "where") and all(is_person(e.node) for e in before):
        return False
    return is_well_known(context.name) and (bool(before) or phrase.opener != "TO+NP")


@example("Sneeze/VB/root>0 to/TO/mark>3 row/VB/xcomp>1", "Sneeze/VB (S (VP")
@rule(Stage.TAG, on=" ".join(_COMPLEMENTS), only="spacy trf ud")
def complement_by_relation(context: Context, phrase: Phrase) -> Tags:
    """The builder leaves without a tag just what the source calls an object or a complement."""
    return _as_selected(context, phrase)


@example("(VP rely/VBP (PP on/IN (NP Bo/NNP)))", "(PP-CLR")
@rule(Stage.TAG, on=" ".join(JUDGED), for_ud=" ".join(_COMPLEMENTS))
def judged_by_model(context: Context, phrase: Phrase) -> Tags:
    """Where the tags are complete, the lack of one is evidence too, and a bare noun phrase is an object."""
    has_all_tags = context.annotation.has_all_tags
    if has_all_tags and phrase.cat not in ("PP", "S", "SBAR", "ADVP", "ADJP"):
        return None
    phrase.judgement = judge(context.features(phrase, has_all_tags))
    return tags_by(phrase.judgement, context, phrase)


@example("(VP put/VBD (NP it/PRP) (PP-LOC on/IN (NP top/NN)))", "(PP-LOC-CLR")
@rule(
    Stage.TAG,
    on="PP-* S-* SBAR-* ADVP-* ADJP-* NP-ADV NP-TMP",
    only="trees spacy trf treebank",
    for_ud="S-* SBAR-* ADJP-* NP-ADV NP-TMP",
)
def overruled_by_model(context: Context, phrase: Phrase) -> Tags:
    """The model may add that a phrase with an adverbial tag is selected. A parser's guess it simply replaces."""
    if not phrase.node.label.is_adverbial:
        return None
    is_guess = context.annotation.is_guessed
    if phrase.cat == "NP" and not is_guess:
        return None
    phrase.judgement = judgement = judge(context.features(phrase, True))
    if is_guess:
        is_sure = judgement.is_argument and judgement.confidence >= _TO_DOUBT
        return _as_selected(context, phrase) if is_sure and phrase.separator != "comma" else None
    return (*phrase.node.label.tags, "CLR") if judgement.is_argument and judgement.confidence >= _TO_OVERRULE else None


def tags_by(judgement: Judgement, context: Context, phrase: Phrase) -> tuple[str, ...]:
    if judgement.is_argument:
        return _as_selected(context, phrase)
    # The Treebank leaves an adverb without a tag unless it is of one of the specific kinds.
    return () if judgement.adjunct_tag == "ADV" and phrase.cat == "ADVP" else (judgement.adjunct_tag,)


def _as_selected(context: Context, phrase: Phrase) -> tuple[str, ...]:
    lemma, cat = context.verb.lemma, phrase.cat
    if cat == "VP":
        return ()
    is_predicate = (
        lemma == "be" or (cat == "NP" and lemma in listed("copular verbs")) or (cat, lemma) == ("PP", "remain")
    )
    if is_predicate and (not context.has_predicate or (lemma, cat) == ("be", "NP")):
        return ("LOC", "PRD") if _names_place(phrase) and _NO_PLACE.isdisjoint(phrase.kinds) else ("PRD",)
    if cat == "PP":
        return _selected_preposition(context, phrase)
    if cat == "ADVP":
        return _selected_adverb(context, phrase)
    if cat == "ADJP":
        return ("PRD",) if "linking" in context.classes else ("CLR",)
    if cat == "NP" and is_intransitive(lemma) and not {"measure", "time"}.isdisjoint(phrase.kinds):
        return ("EXT",)
    return ("NOM",) if phrase.name == "SBAR:what" and "asking" not in context.classes else ()


def _selected_preposition(context: Context, phrase: Phrase) -> tuple[str, ...]:
    classes, preposition = context.classes, phrase.opener
    if context.verb.lemma == "put":
        return ("PUT",)
    if preposition == "to" and "giving" in classes:
        return ("DTV",)
    if preposition == "by" and "scale" in classes:
        return ("EXT",)
    if preposition in _TOWARDS and ("motion" in classes or "scale" in classes):
        return ("DIR",)
    return ("LOC", "CLR") if preposition in _AT and "placing" in classes else ("CLR",)


def _selected_adverb(context: Context, phrase: Phrase) -> tuple[str, ...]:
    lemma = context.verb.lemma
    if phrase.opener not in listed("adverbs of direction", "particles of place"):
        if _names_place(phrase):
            return ("LOC", "CLR")
        if "scale" in context.classes or lemma in ("last", "take"):
            return ("EXT",)
        if lemma in listed("verbs of conduct"):
            return ("MNR", "CLR")
    return ("DIR",) if "motion" in context.classes else ("CLR",)
