"""The three models of senses and roles, which scripts/train.py writes. They learn from PropBank's labels of verbs."""

from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

from corpora import records
from fitting import Choice, Example, fit_classes, fit_ranking, rows_text, without_rare_features
from train_propbank import CREDITS

from ptb_args import read_trees
from ptb_args.analyse.frames.analysis import Analysis, analysis_options
from ptb_args.analyse.frames.levels import Frame
from ptb_args.analyse.frames.notation import frames_of_verb
from ptb_args.analyse.frames.slots import Slot
from ptb_args.analyse.restore.model import UNIT
from ptb_args.analyse.roles.bearers import Bearer, bearers_of
from ptb_args.analyse.roles.evidence import all_features, settings_of
from ptb_args.analyse.roles.modifiers import LABELS, NO_LABEL, features_of, sisters_of
from ptb_args.analyse.roles.numbering import CLASSES, NUMBERS, SHARED, Numbering
from ptb_args.analyse.roles.senses import ANY_VERB, options_of, particular_evidence, setting_of
from ptb_args.analyse.roles.spans import Piece, of_wh_phrase, pieces_of, trimmed
from ptb_args.core.english.phrases import Predicator
from ptb_args.core.english.rolesets import roleset_named
from ptb_args.core.treebank.heads import head_word
from ptb_args.core.treebank.labels import WH_PHRASES
from ptb_args.read.sentences import own_sentence

# The same labels on a parser's trees, or on trees without their tags, count this much.
SECOND_READING = 0.5
# Each example also counts this much without its verb, so that the rolesets alone can decide for a new one.
WORDLESS_WEIGHT = 0.3
# The strengths were chosen by cross-validation on the training corpora.
SENSE_STRENGTH, NUMBER_STRENGTH, MODIFIER_STRENGTH = 1.0, 0.3, 0.3
# A weight that lies within this many hundredths of zero is left out.
NEGLIGIBLE = 10
# A feature of a modifier must have been seen in more than the two readings of one sentence.
LEAST_SEEN = 2


class Labelled(NamedTuple):
    """A verb as we analyse it, with what people said of it."""

    verb: Predicator
    slots: list[Slot]
    frame: Frame
    analysis: Analysis
    sense: str
    roles: list[Any]
    weight: float


def labelled_verbs(corpora: list[Path]) -> Iterator[Labelled]:
    """Yields each verb as the corpus's own trees have it, and again from a parse or else from the bare trees."""
    for corpus in corpora:
        parse = corpus / "spacy-sm.conllu.gz"
        second = (parse, False) if parse.exists() else (corpus / "trees", True)
        for (source, bare), weight in (((corpus / "trees", False), 1.0), (second, SECOND_READING)):
            options = analysis_options(bare=bare)
            for tree, record in zip(read_trees(source), records(corpus, "roles.jsonl.gz"), strict=False):
                if record is not None and record["length"] == tree.end:
                    yield from _verbs_in(Analysis(own_sentence(tree), options), record, weight)


def _verbs_in(analysis: Analysis, record: Any, weight: float) -> Iterator[Labelled]:
    labelled = {verb["index"]: verb for verb in record["verbs"]}
    for verb, slots in analysis.verbs:
        if people := labelled.get(verb.token.start):
            frame = frames_of_verb(verb, slots, "partial", analysis.traces)[0]
            yield Labelled(verb, slots, frame, analysis, people["sense"], people["roles"], weight)


def sense_choices(corpora: list[Path]) -> Iterator[Choice]:
    """A feature is spelled as its row of the table, with a tab and the sense that it speaks for."""
    for verb, slots, frame, analysis, sense, _, weight in labelled_verbs(corpora):
        bearers = bearers_of(verb, slots, analysis)[: len(NUMBERS)]
        setting = setting_of(verb, frame, bearers)
        options = options_of(setting)
        names = [option.roleset.name for option in options]
        if len(names) > 1 and sense in names:
            particular = particular_evidence(verb, frame, bearers, analysis.sentence.tokens)
            rows = [" ".join((setting.name, *each)) for each in particular]
            described = [
                {f"{' '.join((ANY_VERB, *each))}\t{ANY_VERB}": value for each, value in option.evidence.items()}
                | {f"{row}\t{option.roleset.name}": 1.0 for row in rows}
                for option in options
            ]
            yield Choice(described, names.index(sense), weight)


def _only_attested(choices: list[Choice]) -> list[Choice]:
    """A particular feature gets a weight only for the senses that it was seen with, which keeps the table small."""
    attested = {feature for choice in choices for feature in choice.options[choice.right]}
    for option in (option for choice in choices for option in choice.options):
        for feature in [each for each in option if each not in attested and not each.endswith(ANY_VERB)]:
            if " sense bias\t" not in feature:
                del option[feature]
    return choices


def senses_table(corpora: list[Path]) -> str:
    rows: defaultdict[str, list[str]] = defaultdict(list)
    for feature, weight in sorted(fit_ranking(_only_attested(list(sense_choices(corpora))), SENSE_STRENGTH).items()):
        row, _, sense = feature.rpartition("\t")
        if abs(weight * UNIT) > NEGLIGIBLE:
            rows[row].append(f"{sense}={round(weight * UNIT)}")
    lines = [f"{row}\t{' '.join(cells)}\n" for row, cells in rows.items()]
    return f"# A lemma and a feature, with its weights for senses, in hundredths; {CREDITS}{''.join(lines)}"


def number_examples(corpora: list[Path]) -> Iterator[Example]:
    """Yields the features of each bearer to which people gave a numbered role, given the sense that they chose."""
    for verb, slots, frame, analysis, sense, roles, weight in labelled_verbs(corpora):
        bearers = bearers_of(verb, slots, analysis)
        numbers = {each: _number_at(head_word(each.words).start, roles) for each in bearers if each.words}
        settings = settings_of(bearers, verb, frame, roleset_named(sense, verb.lemma))
        for bearer, setting in zip(bearers, settings, strict=True):
            if role := numbers.get(bearer):
                if bearer.subject is not None and _is_shared(role, bearer.subject, numbers, roles):
                    role = SHARED
                features = all_features(setting, bearer.head)
                yield Example(features, role, weight)
                wordless = [each for each in features if not each[0].startswith("sense")]
                yield Example(wordless, role, weight * WORDLESS_WEIGHT)


def _is_shared(role: str, subject: Bearer, numbers: dict[Bearer, str | None], roles: list[Any]) -> bool:
    """Where we cannot hear a predicate's subject, people's C- tells that the two are one role."""
    return numbers.get(subject) == role or (subject not in numbers and any(each[0] == f"C-{role}" for each in roles))


def _plain(label: str) -> str:
    return label.removeprefix("C-").removeprefix("R-").removesuffix("-DSP")


def _number_at(place: int, roles: list[Any]) -> str | None:
    labels = (_plain(label) for label, start, end in roles if start <= place < end)
    return next((label for label in labels if label in NUMBERS), None)


def numbers_table(corpora: list[Path]) -> str:
    weights = fit_classes(number_examples(corpora), CLASSES, NUMBER_STRENGTH)
    return f"# Weights for {', '.join(CLASSES)}, in hundredths; {CREDITS}{rows_text(weights, NEGLIGIBLE)}"


def modifier_examples(corpora: list[Path]) -> Iterator[Example]:
    for verb, slots, frame, analysis, _, roles, weight in labelled_verbs(corpora):
        numbering, tokens = Numbering(verb, slots, frame, analysis), analysis.sentence.tokens
        spans = [(label, trimmed(Piece(start, end, start), tokens)) for label, start, end in roles]
        labels = {piece[:2]: _plain(label) for label, pieces in spans for piece in pieces}
        for sister in sisters_of(verb, numbering, analysis):
            pieces = (of_wh_phrase if sister.node.cat in WH_PHRASES else pieces_of)(sister.node, analysis.traces)
            own = [labels.get(each[:2]) for piece in pieces for each in trimmed(piece, tokens)]
            label = next(filter(None, own), None) or _label_around(pieces, roles)
            if label in LABELS:
                yield Example(features_of(sister, verb, numbering, analysis), label, weight)


def _label_around(pieces: list[Piece], roles: list[Any]) -> str:
    """A phrase whose brackets are not people's is still their modifier, if it has the head of one."""
    heads = [piece.head for piece in pieces[:1]]
    labels = [label for label, start, end in roles for head in heads if start <= head < end]
    return next((label for label in labels if label.startswith("ARGM")), NO_LABEL)


def modifiers_table(corpora: list[Path]) -> str:
    weights = fit_classes(without_rare_features(modifier_examples(corpora), LEAST_SEEN), LABELS, MODIFIER_STRENGTH)
    return f"# Weights for {', '.join(LABELS)}, in hundredths; {CREDITS}{rows_text(weights, NEGLIGIBLE)}"
