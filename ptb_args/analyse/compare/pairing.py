"""Pairs verbs, and then their arguments by the words that they cover."""

from ptb_args.analyse.compare.causes import top_word, why_frames_only, why_predpatt_only
from ptb_args.analyse.compare.results import Cause, ComparedVerb, Comparison, Pair, Verdict
from ptb_args.analyse.compare.sides import SELECTED, FramePhrase, FramesSide, PredPattSide, covers, predpatt_sides
from ptb_args.analyse.frames.analysis import Analysis
from ptb_args.analyse.frames.notation import at_detail, frames_of_verb
from ptb_args.analyse.frames.results import Status
from ptb_args.analyse.predicates import predpatt_on_tree
from ptb_args.analyse.predpatt.printing import pattern, phrase_text
from ptb_args.analyse.predpatt.state import Arg, PredPattOptions, State
from ptb_args.core.english.lemmas import lemma
from ptb_args.core.treebank.heads import head_word
from ptb_args.core.treebank.traces import Traces
from ptb_args.core.treebank.tree import Sentence

_MAX_WORDS = 60


def compare_sentence(
    sentence: Sentence, analysis: Analysis, options: PredPattOptions, adjuncts: bool = True
) -> Comparison:
    found = predpatt_on_tree(sentence, options, restored=analysis.sentence if analysis.is_restored else None)
    state = found.state
    sides = predpatt_sides(found, [verb.token.start for verb, _ in analysis.verbs])
    patterns = {pred: pattern(state, pred) for pred in {side.first for side in sides.values()}}
    verbs = []
    for verb, slots in analysis.verbs:
        ours, theirs = FramesSide(verb, slots, analysis), sides.pop(verb.token.start, None)
        frame = " | ".join(at_detail(each.spelling for each in frames_of_verb(verb, slots, "partial", analysis.traces)))
        if theirs is None:
            missed = [each for each in ours.phrases if each.status in SELECTED]
            pairs = [_of_phrase(Verdict.FRAMES_ONLY, each, state, cause=Cause.MISSED_VERB) for each in missed]
        else:
            pairs = _pair_arguments(ours, theirs, state, analysis.traces)
        if not adjuncts:
            pairs = [pair for pair in pairs if pair.status is not Status.ADJUNCT]
        verdict, reading = (Verdict.BOTH, patterns[theirs.first]) if theirs else (Verdict.FRAMES_ONLY, None)
        verbs.append(ComparedVerb(verb.token.start, verb.lemma, verdict, frame, reading, _in_order(pairs)))
    for index, theirs in sides.items():
        pairs = [_of_argument(arg, None, Cause.NONVERBAL_PREDICATE, state) for arg in theirs.args.values()]
        name = lemma(state.forms[index + 1], sentence.tokens[index].cat)
        verbs.append(ComparedVerb(index, name, Verdict.PREDPATT_ONLY, None, patterns[theirs.first], _in_order(pairs)))
    return Comparison(sorted(verbs, key=lambda verb: verb.index), sentence.id, sentence.words())


def _in_order(pairs: list[Pair]) -> tuple[Pair, ...]:
    return tuple(sorted(pairs, key=lambda pair: pair.head))


def _pair_arguments(ours: FramesSide, theirs: PredPattSide, state: State, traces: Traces) -> list[Pair]:
    partners: dict[FramePhrase, int] = {}
    for token in theirs.absorbed:
        if phrase := ours.phrase_at(token):
            partners.setdefault(phrase, token)
    pairs = []
    for token, arg in (theirs.shared | theirs.args).items():
        phrase = ours.phrase_at(token)
        if phrase is not None and phrase.status in SELECTED and _stands_for(phrase, token, state):
            # Expanded conjuncts, and a relative pronoun beside its noun, are the same argument again.
            if partners.setdefault(phrase, token) == token or _is_repeat(phrase, arg, state):
                continue
        if token in theirs.args:
            pairs.append(_of_argument(arg, phrase, why_predpatt_only(arg, phrase, ours, state, traces), state))
    for phrase in ours.phrases:
        if phrase.status not in SELECTED:
            continue
        if phrase in partners:
            pairs.append(_of_phrase(Verdict.BOTH, phrase, state, partner=partners[phrase]))
        else:
            pairs.append(
                _of_phrase(Verdict.FRAMES_ONLY, phrase, state, cause=why_frames_only(phrase, ours, theirs, state))
            )
    return pairs


def _stands_for(phrase: FramePhrase, token: int, state: State) -> bool:
    """Whether the token heads the phrase, its preposition aside, rather than some part inside it."""
    words = phrase.words if covers(phrase.words, token) else phrase.pronoun or phrase.words
    word = token + 1
    while state.relations[word] == "conj" and covers(words, state.heads[word] - 1):
        word = state.heads[word]
    if words.cat == "S" and state.relations[word] == "dobj":
        return False
    governor = state.heads[word]
    # "up from 5" hangs by its adverb, though PredPatt takes the noun.
    return not covers(words, governor - 1) or (
        state.relations[governor] == "advmod" and governor == top_word(state, words)
    )


def _is_repeat(phrase: FramePhrase, arg: Arg, state: State) -> bool:
    is_pronoun = phrase.pronoun is not None and phrase.pronoun is not phrase.words
    return state.relations[arg.root] == "conj" or "m" in arg.rules or is_pronoun or state.options.resolve_conj


def _of_phrase(
    verdict: Verdict, phrase: FramePhrase, state: State, partner: int | None = None, cause: Cause | None = None
) -> Pair:
    start, end = phrase.words.start, phrase.words.end
    words = " ".join(state.forms[start + 1 : min(end, start + _MAX_WORDS) + 1])
    if end - start > _MAX_WORDS:
        words += " ..."
    relation = None if partner is None else state.relations[partner + 1]
    return Pair(verdict, head_word(phrase.words).start, phrase.status, phrase.function, cause, words, partner, relation)


def _of_argument(arg: Arg, around: FramePhrase | None, cause: Cause, state: State) -> Pair:
    if around:
        status = around.status
    elif cause is Cause.ADJUNCT:
        status = Status.ADJUNCT
    else:
        status = None
    function = around.function if around else None
    return Pair(
        Verdict.PREDPATT_ONLY,
        arg.root - 1,
        status,
        function,
        cause,
        phrase_text(state, arg),
        arg.root - 1,
        arg.relation,
    )
