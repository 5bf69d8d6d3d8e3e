"""Function tags that structure decides: plain complements, and what no verb selects."""

from typing import Final

from ptb_args.analyse.restore.context import Context, Phrase, could_be_two_objects
from ptb_args.analyse.restore.stages import Stage
from ptb_args.core.english.phrases import FINITE, child, first_verb_tag, first_word, is_person, subject_of
from ptb_args.core.english.valency import is_intransitive, takes_clause, takes_two_objects
from ptb_args.core.english.wordlists import FLOATING_QUANTIFIERS, MONTHS, WEEKDAYS, listed
from ptb_args.core.rules import example, rule

Tags = tuple[str, ...] | None  # The empty tuple leaves a phrase bare, as the Treebank does an object.
_ADVERBIAL_NOUNS: Final = frozenset({"time", "measure", "manner", "place"})
_RECIPIENTS: Final = ("me", "you", "him", "her", "us", "them")
# The prepositions that no verb selects, each with the tag of its phrase.
UNSELECTABLE = dict.fromkeys(["according_to", "besides", "despite", "except", "per", "unlike"], "ADV")
UNSELECTABLE |= dict.fromkeys(["compared_to", "compared_with", "excluding", "including", "notwithstanding"], "ADV")
UNSELECTABLE |= {"because_of": "PRP", "due_to": "PRP", "thanks_to": "PRP", "during": "TMP"}


def _adverbial(phrase: Phrase) -> Tags:
    return ("TMP",) if "time" in phrase.kinds else ("ADV",)


@example("(VP rely/VBP (PP -LRB-/-LRB- on/IN (NP it/PRP) -RRB-/-RRB-))", "(PP-ADV")
@rule(Stage.TAG, on="PP S SBAR", only="trees treebank")
def phrase_in_brackets(context: Context, phrase: Phrase) -> Tags:
    return ("ADV",) if phrase.node.children[0].cat == "-LRB-" and context.verb.lemma != "be" else None


@example("(VP saw/VBD (NP it/PRP) (S (VP using/VBG (NP maps/NNS))))", "(S-MNR")
@rule(Stage.TAG, on="S", only="trees treebank spacy trf")
def using_as_means(context: Context, phrase: Phrase) -> Tags:
    is_means = first_word(phrase.node).low == "using" and context.verb.lemma not in listed("verb: gerund")
    return ("MNR",) if is_means else None


@example("(VP was/VBD (VP replaced/VBN (PP by/IN (S (VP rowing/VBG)))))", "(PP-MNR")
@rule(Stage.TAG, on="PP")
def gerund_of_means(context: Context, phrase: Phrase) -> Tags:
    is_means = phrase.opener == "by" and phrase.inner == "SVBG" and context.verb.lemma != "be"
    return ("MNR",) if is_means and context.verb.lemma not in listed("verbs of beginning and ending") else None


@example("(VP sent/VBD (NP a/DT note/NN) (S (VP to/TO (VP say/VB))))", "(S-PRP")
@rule(Stage.TAG, on="S", only="trees treebank spacy trf")
def infinitive_of_purpose(context: Context, phrase: Phrase) -> Tags:
    """Only a person can be made to do something, but for the few verbs that are listed."""
    objects = [each for each in context.phrases[: phrase.position] if each.cat == "NP"]
    if phrase.opener != "TO" or context.has_predicate:
        return None
    if context.verb.lemma in listed("verbs of using") and context.has_object(phrase):
        return ("PRP",)
    if not objects:
        return None
    lists = ("verb: object control", "raising verbs", "verbs raising in the passive", "verbs of spending")
    is_listed = context.verb.lemma in listed(*lists, "copular verbs", "affecting verbs")
    return None if is_listed or not {"person", "group", "PRP", "NNP"}.isdisjoint(objects[-1].kinds) else ("PRP",)


@example("(NP (NP time/NN) (VP required/VBN (S (VP to/TO (VP row/VB)))))", "(S-PRP")
@rule(Stage.TAG, on="S", only="trees spacy trf")
def purpose_of_need(context: Context, phrase: Phrase) -> Tags:
    """A person is required to do something. A thing is needed for a purpose."""
    verb = context.verb
    if phrase.opener != "TO" or verb.lemma not in ("need", "require") or not verb.passive:
        return None
    if [each.low for each in phrase.node.walk() if each.word][1:2] == ["be"]:
        return None  # A past tense with the wrong tag: the work needed to be done.
    noun = verb.clause.children[0] if verb.clause and verb.clause.cat == "NP" else None
    return ("PRP",) if verb.lemma == "need" or (noun and not is_person(noun)) else None


@example("(VP is/VBZ (PP in/IN (NP Leeds/NNP)) (NP a/DT crime/NN))", "(PP-ADV")
@rule(Stage.TAG, on="PP", only="trees treebank")
def aside_before_predicate(context: Context, phrase: Phrase) -> Tags:
    following = context.phrases[phrase.position + 1 : phrase.position + 2]
    if context.verb.lemma != "be" or context.has_predicate or not following or "SBJ" in following[0].node.label.tags:
        return None
    is_predicate = following[0].cat in ("NP", "ADJP") and _ADVERBIAL_NOUNS.isdisjoint(following[0].kinds)
    return _adverbial(phrase) if is_predicate and bool(following[0].separator) == bool(phrase.separator) else None


@example("(VP went/VBD (ADVP probably/RB))", "(ADVP probably/RB)")
@rule(Stage.TAG, on="ADVP")
def sentence_adverb(context: Context, phrase: Phrase) -> Tags:
    if phrase.noun in listed("adverbs of frequency"):
        return ("TMP",)
    return () if phrase.noun in listed("sentence adverbs") else None


@example("(VP was/VBD (VP fed/VBN (PP by/IN (NP Bo/NNP))))", "(PP by/IN")
@rule(Stage.TAG, on="PP")
def agent(context: Context, phrase: Phrase) -> Tags:
    """The tables know a bare *by*-phrase of a passive."""
    is_agent = context.verb.passive and phrase.opener == "by"
    return () if is_agent and "time" not in phrase.kinds and not phrase.inner.startswith("S") else None


@example("(VP pay/VB (NP it/PRP) (PP per/IN (NP day/NN)))", "(PP-ADV")
@rule(Stage.TAG, on="PP")
def unselectable_preposition(context: Context, phrase: Phrase) -> Tags:
    if phrase.opener in UNSELECTABLE and (context.has_predicate or context.verb.lemma != "be"):
        return (UNSELECTABLE[phrase.opener],)
    return None


@example("(SQ are/VBP (NP there/EX) (PP in/IN (NP town/NN)))", "(PP-LOC in/IN")
@rule(Stage.TAG, on="PP ADVP")
def coda_of_existential(context: Context, phrase: Phrase) -> Tags:
    """What there is may have been questioned. The place or time that is left is no predicate for that."""
    if context.verb.lemma != "be" or context.has_predicate or not child(subject_of(context.verb.clause), "EX"):
        return None
    if phrase.cat == "ADVP":
        return ()
    return ("TMP",) if "time" in phrase.kinds else ("LOC",)


@example("(VP is/VBZ ,/, (ADJP old/JJ enough/RB))", "(ADJP-PRD")
@rule(Stage.TAG, on="NP ADJP")
def predicate_of_be(context: Context, phrase: Phrase) -> Tags:
    """Of several phrases, the model chooses the noun phrase."""
    is_sure = phrase.cat == "ADJP" or len(context.phrases) == 1
    return ("PRD",) if context.verb.lemma == "be" and not context.has_predicate and is_sure else None


@example("(VP is/VBZ (ADVP-LOC there/RB))", "(ADVP-LOC-PRD")
@rule(Stage.TAG, on="PP-LOC ADVP-LOC PP-TMP", only="trees treebank")
def place_or_time_as_predicate(context: Context, phrase: Phrase) -> Tags:
    """A treebank may tag the one and not the other."""
    is_last = all(each.cat in ("PP", "ADVP") for each in context.phrases) and not context.verb.passive
    return (
        (*phrase.node.label.tags, "PRD")
        if context.verb.lemma == "be" and not context.has_predicate and is_last
        else None
    )


@example("(VP joined/VBD (NP June/NNP 29/CD))", "(NP-TMP")
@rule(Stage.TAG, on="NP", only="trees treebank")
def date(context: Context, phrase: Phrase) -> Tags:
    kids = phrase.node.children
    if len(kids) == 1:
        return ("TMP",) if phrase.opener in WEEKDAYS and context.has_object(phrase) else None
    is_short = phrase.node.end - phrase.node.start < 6 and phrase.opener in MONTHS
    is_date = is_short and {each.cat for each in phrase.node.walk() if each.word} - {","} == {"NNP", "CD"}
    return ("TMP",) if is_date and context.verb.lemma not in listed("verbs of choosing", "copular verbs") else None


@example("(VP is/VBZ (ADJP worth/JJ) (NP a/DT try/NN))", "(NP-ADV")
@rule(Stage.TAG, on="NP", only="trees treebank")
def second_noun_after_be(context: Context, phrase: Phrase) -> Tags:
    return _adverbial(phrase) if context.verb.lemma == "be" and context.has_predicate else None


@example("(VP gave/VBD (NP it/PRP) (NP me/PRP))", "(NP it/PRP) (NP-DTV me/PRP)")
@rule(Stage.TAG, on="NP")
def recipient_after_theme(context: Context, phrase: Phrase) -> Tags:
    """Older and northern English has: she gave it *me*."""
    if phrase.position != 1 or phrase.shape != "PRP-PRP" or phrase.separator or context.phrases[0].shape != "PRP-PRP":
        return None
    is_theme_first = context.phrases[0].opener in ("it", "them") and phrase.opener in _RECIPIENTS
    return ("DTV",) if is_theme_first and context.phrases[0].opener != phrase.opener else None


@example("(VP glimmed/VBD (NP the/DT dealer/NN) (NP a/DT parcel/NN))", "(NP a/DT parcel/NN)")
@rule(Stage.TAG, on="NP", only="trees")
def second_object(context: Context, phrase: Phrase) -> Tags:
    """Any verb can take two objects. A parser's false ones show in the phrase: a time, or half of a compound."""
    nouns = [each for each in context.phrases[: phrase.position] if each.cat != "PRT"]
    if len(nouns) != 1 or nouns[0].node.label.sequence != "NP" or phrase.separator or context.verb.passive:
        return None
    if context.verb.lemma in listed("verb: naming", "copular verbs") or is_adverbial_noun(phrase):
        return None
    return () if could_be_two_objects(nouns[0], phrase) or takes_two_objects(context.verb.lemma) else None


def is_adverbial_noun(phrase: Phrase) -> bool:
    """By what it is, whatever the verb: every *morning*; this *way*; we did it *ourselves*."""
    is_emphatic = phrase.noun.endswith(("self", "selves")) or phrase.noun in FLOATING_QUANTIFIERS
    return is_emphatic or "time" in phrase.kinds or phrase.noun in ("way", "bit", "lot", "size")


@example("(VP looked/VBD ,/, (ADJP suddenly/RB calm/JJ))", "(ADJP-ADV")
@rule(Stage.TAG, on="NP ADJP", only="trees treebank spacy trf")
def phrase_set_off(context: Context, phrase: Phrase) -> Tags:
    """A depictive, an apposition or a conjunct that the parser left loose."""
    if phrase.separator not in ("comma", "and"):
        return None
    if phrase.cat == "ADJP" or phrase.separator == "and":
        return ("ADV",)
    return ("ADV",) if context.has_object(phrase) and not context.verb.passive else None


@example("(VP came/VBD (NP the/DT crew/NN))", "(NP-ADV")
@rule(Stage.TAG, on="NP", only="trees treebank")
def no_object(context: Context, phrase: Phrase) -> Tags:
    if context.verb.lemma not in listed("verbs without an object") or context.verb.passive or "PRP" in phrase.kinds:
        return None
    if child(phrase.node, "CD", "QP") and "time" not in phrase.kinds:
        return ("EXT",)
    return _adverbial(phrase)


@example("(VP regarding/VBG (NP timing/NN))", "(NP timing/NN)")
@rule(Stage.TAG, on="NP", only="trees treebank")
def plain_object(context: Context, phrase: Phrase) -> Tags:
    """Straight after a verb that can take one, and no noun that serves as an adverb."""
    verb = context.verb
    if phrase.position or phrase.separator or verb.passive or not _ADVERBIAL_NOUNS.isdisjoint(phrase.kinds):
        return None
    return None if is_intransitive(verb.lemma) or verb.lemma in listed("verb: linking") else ()


@example("(VP knew/VBD (NP it/PRP) (SBAR (WHNP that/WDT) (S (VP sank/VBD))))", "(SBAR-ADV")
@rule(Stage.TAG, on="SBAR", only="trees treebank spacy trf")
def extraposed_relative(context: Context, phrase: Phrase) -> Tags:
    lemma = context.verb.lemma
    if phrase.opener not in ("that", "which") or not child(phrase.node, "WHNP") or lemma == "be":
        return None
    if phrase.opener == "which" and lemma in listed("verb: asking"):
        return None
    return ("ADV",) if phrase.inner == "no-subject" or not takes_clause(lemma) else None


@example("(VP keep/VBP (SBAR (S (VP is/VBZ (ADJP old/JJ)))))", "(SBAR-ADV")
@rule(Stage.TAG, on="SBAR", only="trees treebank")
def clause_without_subject(context: Context, phrase: Phrase) -> Tags:
    """A parser hangs a main verb under the clause before it: the boat we keep *is old*."""
    if phrase.opener != "0" or phrase.inner != "no-subject" or takes_clause(context.verb.lemma):
        return None
    return ("ADV",) if first_verb_tag(phrase.node.children[0]) in FINITE else None
