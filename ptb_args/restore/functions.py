"""Function tags for a verb's dependents. The model says whether one is selected, and rules say as what."""

from ptb_args.english.verbs import Verb
from ptb_args.english.wordlists import word_lists
from ptb_args.restore.editing import NEAR, Editor
from ptb_args.restore.features import JUDGED, Context, Phrase
from ptb_args.restore.model import Judgement, judge
from ptb_args.treebank.labels import ADVERBIAL_TAGS

_SELECTING = frozenset({"CLR", "DTV", "PUT", "DIR", "EXT", "BNF"})
# The annotators saw the sentence and the model sees a few words, so it must be this sure to overrule a tag,
_TO_OVERRULE = 0.8
# except where the tags themselves say both "selected" and "a place".
_UNDECIDED = frozenset({"LOC", "CLR"})
_TOWARDS = frozenset("to from into onto toward towards through across out_of off down up".split())
_AT = frozenset("in on at under near behind beside between inside outside over above below within".split())
_PLACES = frozenset("here there home abroad nearby somewhere anywhere everywhere elsewhere where".split())
_WAYS = frozenset("away back down up out in off on over ahead forward around together apart aside along".split())


def tag_dependents(editor: Editor, verbs: list[Verb], tagged: bool) -> None:
    done = set()
    for verb in verbs:
        context = Context(verb)
        has_predicate = any("PRD" in node.label.tags for node in verb.siblings[:NEAR])
        for position, phrase in enumerate(context.phrases):
            node = phrase.node
            # A phrase that coordinated verbs share is judged with the first.
            if node in done or node.cat not in JUDGED or (tagged and _is_settled(phrase)):
                continue
            done.add(node)
            if _is_fixed_object(verb, phrase):
                editor.set_tags(node, ["CLR"], "a listed fixed phrase")
            elif "scale" in context.classes and phrase.cat == "ADVP" and phrase.noun in word_lists()["degree adverbs"]:
                editor.set_tags(node, ["EXT"], "a degree adverb with a verb of change")
            elif verb.passive and phrase.name == "PP:by" and "time" not in phrase.kinds and _is_agent(phrase):
                continue
            elif not (tagged and node.cat == "NP"):
                judgement = judge(context.features(phrase, position, tagged))
                tags = _revised(phrase, judgement) if node.label.tags else None
                tags = tags or new_tags(context, phrase, judgement, has_predicate or tagged)
                has_predicate = has_predicate or "PRD" in tags
                if node.label.tags and judgement.confidence < _TO_OVERRULE and tuple(tags) == node.label.tags:
                    editor.reasons[node] = f"the tag stands; {judgement}"
                else:
                    editor.set_tags(node, tags, judgement)


def _is_settled(phrase: Phrase) -> bool:
    """Tags that leave no doubt."""
    node = phrase.node
    return bool({"PRD", "NOM", "LGS", "DTV", "PUT"}.intersection(node.label.tags)) or node.cat == "UCP"


def _is_agent(phrase: Phrase) -> bool:
    return not phrase.node.label.tags and not phrase.inner.startswith("S")


def _is_fixed_object(verb: Verb, phrase: Phrase) -> bool:
    node = phrase.node
    alone = node.cat == "NP" and node.end - node.start == 1 and not node.label.tags
    return alone and f"{verb.lemma} {phrase.opener}" in word_lists()["fixed objects"]


def _revised(phrase: Phrase, judgement: Judgement) -> list[str]:
    """The annotators' tags, changed no more than the judgement needs."""
    tags = list(phrase.node.label.tags)
    if judgement.confidence < _TO_OVERRULE and not _UNDECIDED.issubset(tags):
        return tags
    if judgement.is_argument:
        return tags if _SELECTING.intersection(tags) or ADVERBIAL_TAGS.isdisjoint(tags) else [*tags, "CLR"]
    tags = [tag for tag in tags if tag not in _SELECTING]
    return tags if ADVERBIAL_TAGS.intersection(tags) else [*tags, judgement.adjunct_tag]


def new_tags(context: Context, phrase: Phrase, judgement: Judgement, has_predicate: bool) -> list[str]:
    if not judgement.is_argument:
        tag = judgement.adjunct_tag
        # The Treebank leaves an adverb without a tag unless it is of one of the specific kinds.
        return [] if tag == "ADV" and phrase.cat == "ADVP" else [tag]
    verb, cat = context.verb.lemma, phrase.cat
    if not has_predicate and (verb == "be" or (cat == "NP" and verb in ("become", "remain", "seem"))):
        return ["LOC", "PRD"] if _is_place(phrase) and judgement.adjunct_tag == "LOC" else ["PRD"]
    if cat == "PP":
        return _selected_preposition(context, phrase)
    if cat == "ADVP":
        if phrase.opener in _WAYS:
            return ["DIR"] if "motion" in context.classes else ["CLR"]
        return ["LOC", "CLR"] if _is_place(phrase) else ["EXT"] if "scale" in context.classes else ["MNR", "CLR"]
    if cat == "ADJP":
        return ["PRD"] if "linking" in context.classes else ["CLR"]
    if cat == "NP" and "scale" in context.classes and "measure" in phrase.kinds and _is_amount(phrase):
        return ["EXT"]
    return ["NOM"] if cat == "SBAR" and phrase.opener == "what" and "asking" not in context.classes else []


def _is_amount(phrase: Phrase) -> bool:
    """Fares rose *8 %*; but they raised *the price*."""
    return any(child.cat in ("CD", "QP") for child in phrase.node.children[:5])


def _is_place(phrase: Phrase) -> bool:
    return phrase.opener in (_AT if phrase.cat == "PP" else _PLACES)


def _selected_preposition(context: Context, phrase: Phrase) -> list[str]:
    classes, preposition = context.classes, phrase.opener
    if context.verb.lemma == "put":
        return ["PUT"]
    if preposition == "to" and "giving" in classes:
        return ["DTV"]
    if preposition == "by" and "scale" in classes:
        return ["EXT"]
    if preposition in _TOWARDS and ("motion" in classes or "scale" in classes):
        return ["DIR"]
    return ["LOC", "CLR"] if preposition in _AT and "placing" in classes else ["CLR"]
