"""Function tags for a verb's dependents. The model says whether one is selected, and rules say as what."""

from ptb_args.english.valency import is_intransitive, is_transitive, takes_clause, takes_two_objects, valency
from ptb_args.english.verbs import Verb, first_verb_tag, subject_of
from ptb_args.english.wordlists import MONTHS, WEEKDAYS, word_lists
from ptb_args.restore.editing import Editor, child, first_word
from ptb_args.restore.features import JUDGED, Context, Phrase, noun_classes
from ptb_args.restore.mend_clauses import FINITE
from ptb_args.restore.model import Judgement, judge
from ptb_args.treebank.heads import head_word
from ptb_args.treebank.tree import Tree

_SELECTING = frozenset({"CLR", "DTV", "PUT", "DIR", "EXT", "BNF"})
_SETTLED = frozenset({"PRD", "NOM", "LGS", "DTV", "PUT"})
_REVISED = ("PP", "S", "SBAR", "ADVP", "ADJP")
# The annotators saw the sentence and the model sees a few words, so it must be this sure to overrule a tag.
_TO_OVERRULE = 0.8
_AS_IT_IS: tuple[list[str], str] = ([], "")
_ADVERBIAL_NOUNS = frozenset({"time", "measure", "manner", "place"})
_GOALS = ("home", "upstairs", "downstairs", "overseas", "downtown", "someplace", "north", "south", "east", "west")
_NAMING = frozenset(
    "appoint call christen consider crown declare deem dub elect entitle "
    "label name nickname pronounce rename term title".split()
)
_WITH_INFINITIVE = frozenset(
    "design want wait vote strive struggle try seem tend need have begin decide refuse fail".split()
)
_OF_SEEMING = frozenset("appear feel look seem smell sound taste".split())
_NEVER_TRANSITIVE = frozenset("arrive come die exist go happen occur travel".split())
_NEVER_SELECTED = dict.fromkeys(["according_to", "besides", "despite", "except", "unlike"], "ADV")
_NEVER_SELECTED |= {"because_of": "PRP", "due_to": "PRP", "during": "TMP"}
_SENTENCE_ADVERBS = {
    word: ["TMP"] for word in "again already always ever never often recently still usually yet".split()
}
_SENTENCE_ADVERBS |= {
    word: [] for word in "actually also anyway definitely even however just only probably really too".split()
}
_OF_MANNER = frozenset("act behave fare feel look treat".split())
_PARTICLES = frozenset("away back down up out in off ahead forward forth together apart aside".split())
_TOWARDS = frozenset("to from into onto toward towards through across out_of off down up".split())
_AT = frozenset("in on at under near behind beside between inside outside over above below within".split())
_PLACES = frozenset(
    "here there home abroad nearby somewhere anywhere everywhere elsewhere where outside inside else".split()
)
_WAYS = frozenset("away back down up out in off on over ahead forward around together apart aside along".split())


def tag_dependents(editor: Editor, verbs: list[Verb], all_tags: bool) -> None:
    """With `all_tags`, the lack of a tag is evidence too."""
    done: set[Tree] = set()
    for verb in verbs:
        if _is_plain(editor, verb):
            continue
        context = Context(verb)
        has_predicate = all_tags or "PRD" in [tag for node in verb.siblings for tag in node.label.tags]
        for position, phrase in enumerate(context.phrases):
            node = phrase.node
            # A phrase that coordinated verbs share is judged with the first.
            if node in done or node.cat not in JUDGED or not _SETTLED.isdisjoint(node.label.tags):
                continue
            done.add(node)
            if ruled := _by_rule(context, position, has_predicate):
                if ruled[1]:
                    editor.set_tags(node, *ruled)
            elif node.label.tags:
                if node.cat != "NP":
                    _revise(editor, phrase, judge(context.features(phrase, position, True)))
            elif not all_tags or node.cat in _REVISED:
                judgement = judge(context.features(phrase, position, all_tags))
                editor.set_tags(node, new_tags(context, phrase, judgement, has_predicate), judgement)
            has_predicate = has_predicate or "PRD" in node.label.tags


def _is_plain(editor: Editor, verb: Verb) -> bool:
    """Nothing follows the verb, or one phrase whose place is beyond doubt. That is half of all verbs."""
    if len(verb.siblings) != 1:
        return not verb.siblings
    node, lemma = verb.siblings[0], verb.lemma
    if node.label.tags or node.cat not in JUDGED:
        return node.cat == "NP" or node.cat not in JUDGED or "PRD" in node.label.tags
    if node.parent is not verb.phrase or node.start == node.end:
        return False
    if lemma == "be":
        if node.cat in ("NP", "ADJP"):
            editor.set_tags(node, ["PRD"], "restored tag")
        return node.cat in ("NP", "ADJP")
    if node.cat == "S":
        return lemma in ("let", "make") or (lemma in _WITH_INFINITIVE and first_verb_tag(node) == "TO")
    if node.cat == "SBAR":
        opener = node.children[0]
        return valency(lemma).clause > 0.3 and (
            opener.low == "that" or (opener.cat == "S" and bool(subject_of(opener)))
        )
    if node.cat != "NP" or verb.passive or not is_transitive(lemma) or _is_date(node):
        return False
    word = head_word(node)
    return (
        _ADVERBIAL_NOUNS.isdisjoint(noun_classes(word)) and f"{lemma} {word.low}" not in word_lists()["fixed objects"]
    )


def _by_rule(context: Context, position: int, has_predicate: bool) -> tuple[list[str], str] | None:
    verb, phrase, lists = context.verb, context.phrases[position], word_lists()
    node = phrase.node
    if phrase.cat == "ADVP":
        if "scale" in context.classes and phrase.noun in lists["degree adverbs"]:
            return (
                (["EXT"], "a degree adverb with a verb of change") if _SELECTING.isdisjoint(node.label.tags) else None
            )
        near = position == 0 or (position == 1 and context.phrases[0].cat == "NP")
        if (
            near
            and not node.label.tags
            and phrase.noun in _PARTICLES
            and verb.lemma != "be"
            and node.end - node.start == 1
        ):
            return ["DIR" if "motion" in context.classes or "scale" in context.classes else "CLR"], "a particle"
    if node.label.tags:
        return None
    if phrase.cat in ("PP", "S", "SBAR") and node.children[0].cat == "-LRB-" and verb.lemma != "be":
        return ["ADV"], "a phrase in brackets"
    if phrase.name == "S:VBG" and first_word(node).low == "using" and verb.lemma not in lists["verb: gerund"]:
        return (["MNR"], "using names the means") if verb.lemma != "be" else None
    if phrase.cat == "ADVP" and phrase.noun in _SENTENCE_ADVERBS:
        return _SENTENCE_ADVERBS[phrase.noun], "no verb selects this adverb"
    if verb.lemma == "be" and not has_predicate and phrase.cat == "ADJP":
        return ["PRD"], "restored tag"
    if phrase.cat == "PP":
        if verb.passive and phrase.name == "PP:by" and "time" not in phrase.kinds and not phrase.inner.startswith("S"):
            return _AS_IT_IS
        if phrase.opener in _NEVER_SELECTED and (has_predicate or verb.lemma != "be"):
            return [_NEVER_SELECTED[phrase.opener]], "no verb selects this preposition"
        after_fixed = position and context.phrases[position - 1].node.label.sequence == "NP-CLR"
        return (["CLR"], "a listed fixed phrase") if after_fixed and phrase.opener == "of" else None
    if phrase.cat == "NP":
        if f"{verb.lemma} {phrase.noun}" in lists["fixed objects"] and _is_bare_noun(node):
            return ["CLR"], "a listed fixed phrase"
        if _is_date(node) and verb.lemma not in ("be", "choose", "mark", "pick", "prefer", "set", "suggest"):
            return ["TMP"], "a date"
        if verb.lemma == "be" and has_predicate and position:
            return ["TMP" if "time" in phrase.kinds else "ADV"], "be takes no object"
        if "scale" in context.classes and "measure" in phrase.kinds and _is_extent(context, phrase):
            return ["EXT"], "an amount with a verb of change"
        has_object = verb.passive or any(each.cat == "NP" for each in context.phrases[:position])
        if has_object and phrase.opener in WEEKDAYS and node.end - node.start == 1:
            return ["TMP"], "a date"
        if phrase.opener in _GOALS and node.end - node.start <= 2 and phrase.noun in (*_GOALS, "else"):
            if has_object or not is_transitive(verb.lemma) or verb.lemma == "get":
                if verb.lemma != "be":
                    return ["DIR"], "a noun used as an adverb"
        if verb.lemma in _NAMING and has_object and not has_predicate and position == (not verb.passive):
            return (["PRD"], "the name after a verb of naming") if "time" not in phrase.kinds else None
        if (
            position
            and context.phrases[position - 1].node.label.sequence == "NP"
            and valency(verb.lemma).two_objects < 0.01
        ):
            if (
                not takes_two_objects(verb.lemma)
                and verb.lemma not in lists["verb: naming"]
                and not verb.passive
                and not (context.phrases[position - 1].shape == "PRP-PRP" and phrase.opener in ("a", "an", "some"))
            ):
                return ["TMP" if "time" in phrase.kinds else "ADV"], "this verb takes no second object"
        if phrase.separator == "and" or (phrase.separator == "comma" and has_object and not verb.passive):
            return ["ADV"], "a noun phrase that is set off"
        if verb.lemma in _NEVER_TRANSITIVE and not verb.passive and phrase.kinds[0] != "PRP":
            has_number = child(node, "CD", "QP") is not None and "time" not in phrase.kinds
            return ["EXT" if has_number else "TMP" if "time" in phrase.kinds else "ADV"], "this verb takes no object"
        if not (position or verb.passive or is_intransitive(verb.lemma)) and phrase.separator == "-":
            if _ADVERBIAL_NOUNS.isdisjoint(phrase.kinds) and verb.lemma not in lists["verb: linking"]:
                return _AS_IT_IS
    elif phrase.cat == "SBAR" and phrase.opener in ("that", "which") and child(node, "WHNP"):
        if (phrase.inner == "no-subject" or not takes_clause(verb.lemma)) and (
            phrase.opener == "that" or "asking" not in context.classes
        ):
            return None if verb.lemma == "be" else (["ADV"], "a relative clause away from its noun")
    elif phrase.cat == "ADJP" and position == 0 and phrase.separator == "-" and "linking" in context.classes:
        return None if has_predicate else (["PRD"], "an adjective after a linking verb")
    elif phrase.name == "SBAR:0" and phrase.inner == "no-subject" and not takes_clause(verb.lemma):
        return (
            (["ADV"], "a clause with neither subject nor conjunction")
            if first_verb_tag(node.children[0]) in FINITE
            else None
        )
    elif phrase.name in ("SBAR:as", "SBAR:like") and position == 0 and verb.lemma in _OF_SEEMING:
        return ["CLR"], "a comparison after a verb of seeming"
    elif phrase.name == "S:TO" and position == 0 and phrase.separator == "-" and verb.lemma in _WITH_INFINITIVE:
        return [], "a verb that takes an infinitive"
    return None


def _is_date(phrase: Tree) -> bool:
    """June 29; June 29 , 1990"""
    kids = phrase.children
    return len(kids) > 1 and kids[0].low in MONTHS and kids[1].cat == "CD" and kids[-1].cat in ("CD", ",")


def _is_bare_noun(phrase: Tree) -> bool:
    """Take (full) *advantage*, but not take the *place*."""
    return all(
        child.cat in ("JJ", "JJR", "ADJP") or child.low in ("no", "any", "some") for child in phrase.children[:-1]
    )


def _revise(editor: Editor, phrase: Phrase, judgement: Judgement) -> None:
    """The model may add that a phrase is selected. It never takes that away."""
    node, tags = phrase.node, phrase.node.label.tags
    if not _SELECTING.isdisjoint(tags):
        return
    if judgement.is_argument and judgement.confidence >= _TO_OVERRULE and node.label.is_adverbial:
        editor.set_tags(node, [*tags, "CLR"], judgement)
    else:
        editor.reasons[node] = "the tag stands"


def new_tags(context: Context, phrase: Phrase, judgement: Judgement, has_predicate: bool) -> list[str]:
    if not judgement.is_argument:
        tag = judgement.adjunct_tag
        # The Treebank leaves an adverb without a tag unless it is of one of the specific kinds.
        return [] if tag == "ADV" and phrase.cat == "ADVP" else [tag]
    verb, cat = context.verb.lemma, phrase.cat
    if cat == "VP":
        return []
    if not has_predicate and (verb == "be" or (cat == "NP" and verb in ("become", "remain", "seem"))):
        return ["LOC", "PRD"] if _is_place(phrase) and judgement.adjunct_tag == "LOC" else ["PRD"]
    if cat == "PP" and verb == "remain" and not has_predicate:
        return ["PRD"]
    if cat == "PP":
        return _selected_preposition(context, phrase)
    if cat == "ADVP":
        if phrase.opener in _WAYS:
            return ["DIR"] if "motion" in context.classes else ["CLR"]
        if _is_place(phrase):
            return ["LOC", "CLR"]
        if "scale" in context.classes or verb in ("last", "take"):
            return ["EXT"]
        return ["MNR", "CLR"] if verb in _OF_MANNER else ["DIR"] if "motion" in context.classes else ["CLR"]
    if cat == "ADJP":
        return ["PRD"] if "linking" in context.classes else ["CLR"]
    if cat == "NP" and _is_extent(context, phrase):
        return ["EXT"]
    return ["NOM"] if cat == "SBAR" and phrase.opener == "what" and "asking" not in context.classes else []


def _is_extent(context: Context, phrase: Phrase) -> bool:
    """Fares rose *8 %*, it lasted *a month*; but they raised *the price*."""
    if "measure" not in phrase.kinds and "time" not in phrase.kinds:
        return False
    if is_intransitive(context.verb.lemma) or context.verb.lemma in ("last", "drive", "run", "ride", "fly"):
        return True
    if phrase.noun == "$" and is_transitive(context.verb.lemma):
        return False
    has_number = any(child.cat in ("CD", "QP") for child in phrase.node.children[:5])
    return "scale" in context.classes and "measure" in phrase.kinds and has_number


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
