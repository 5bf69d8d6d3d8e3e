"""PredPatt's own text."""

from collections.abc import Callable
from itertools import zip_longest
from operator import itemgetter

from ptb_args.analyse.predpatt.pipeline import Extraction
from ptb_args.analyse.predpatt.state import CLAUSAL, Arg, Pred, PredicateType, State
from ptb_args.core.dependencies import Dependencies

Paint = Callable[[str, int], str]
_GREEN, _YELLOW, _MAGENTA = 32, 33, 35
_EMBEDDED = CLAUSAL | {"xcomp"}
_ADDED_BE = {PredicateType.APPOS: "s", PredicateType.AMOD: "t"}


def _plain(text: str, colour: int) -> str:
    return text


def _coloured(text: str, colour: int) -> str:
    return f"\x1b[{colour}m{text}\x1b[0m"


def argument_name(i: int) -> str:
    """?a to ?z, then ?a1."""
    return f"?{chr(97 + i % 26)}{i // 26 or ''}"


def rule_names(phrase: Pred | Arg) -> list[str]:
    added = [_ADDED_BE[phrase.type]] if isinstance(phrase, Pred) and phrase.type in _ADDED_BE else []
    return sorted({*phrase.rules, *added})


def pattern(state: State, pred: Pred, paint: Paint = _plain) -> str:
    """`?a gave ?b to ?c`"""
    if pred.type is PredicateType.POSS:
        return f"?a {paint('poss', _YELLOW)} ?b"
    # A noun takes the place of its relative pronoun, after any preposition.
    places = {state.pronouns[word]: word for word in state.pronouns_of(pred) if state.children[word]}
    names = [
        (places.get(arg.root, arg.root) if arg.from_trace else arg.root, True, argument_name(i))
        for i, arg in enumerate(pred.args)
    ]
    opening = []
    if pred.type is not PredicateType.NORMAL and names:
        modified = [name for name in names if name[0] == state.heads[pred.root]]
        first = modified[-1] if modified else names[0]
        names = [name for name in names if name[0] != first[0]]
        opening = [first[2], paint("is/are", _YELLOW)]
    forms = state.forms
    parts = [(word, False, paint(forms[word], _GREEN)) for word in pred.words] + names
    parts.sort(key=itemgetter(0))
    texts = [part[2] for part in parts]
    if state.relations[pred.root] == "xcomp" and state.tags[pred.root] not in ("VERB", "ADJ") and parts[0][1]:
        texts.insert(1, paint("is/are", _YELLOW))
    return " ".join(opening + texts)


def phrase_text(state: State, arg: Arg) -> str:
    return " ".join(map(state.forms.__getitem__, arg.words))


def is_embedded(state: State, pred: Pred, arg: Arg) -> bool:
    """Whether the argument is a clause, which prints as `SOMETHING := ...`."""
    if arg.relation not in _EMBEDDED or pred.type is not PredicateType.NORMAL:
        return False
    return arg.from_trace or state.heads[arg.root] in pred.words


def format_instances(found: Extraction, track_rule: bool = False, colour: bool = False) -> str:
    state, paint = found.state, _coloured if colour else _plain

    def why(phrase: Pred | Arg) -> str:
        word = found.parse.words[phrase.root - 1]
        return paint(f"\t[{','.join([f'{word.form}-{word.deprel}', *rule_names(phrase)])}]", _MAGENTA)

    lines = []
    for pred in found.instances:
        lines.append(f"\t{pattern(state, pred, paint)}{why(pred) if track_rule else ''}")
        for i, arg in enumerate(pred.args):
            text = phrase_text(state, arg)
            text = f"{paint('SOMETHING', _YELLOW)} := {text}" if is_embedded(state, pred, arg) else paint(text, _GREEN)
            lines.append(f"\t\t{argument_name(i)}: {text}{why(arg) if track_rule else ''}")
    return "\n".join(lines)


def format_sentence(found: Extraction, track_rule: bool, columns: int, colour: bool) -> str:
    """With `columns`, the dependencies too."""
    tags = " ".join(f"{word.form}/{word.upos}" for word in found.parse.words)
    table = format_dependencies(found.parse, columns) if columns else ""
    parse = f"\ntags: {tags}\n\n" if columns else ""
    if table:
        parse += f"{table}\n"
    heading = f"label:    {found.parse.id}\nsentence: {' '.join(found.state.forms[1:])}\n"
    return f"{heading}{parse}\nppatt:\n{format_instances(found, track_rule, colour)}\n\n\n"


def format_dependencies(parse: Dependencies, columns: int, colour: bool = False) -> str:
    """As in the original: the dependent first, and words from 0."""
    paint, columns = _coloured if colour else _plain, min(columns, len(parse.words))
    forms = ["ROOT", *(word.form for word in parse.words)]
    names = [form + paint(f"/{n}", _MAGENTA) for n, form in enumerate(forms, -1)]
    edges = [f"{word.deprel}({names[word.id]}, {names[word.head]})" for word in parse.words]
    widths = [max(map(len, edges[column::columns])) for column in range(columns)]
    rows = zip_longest(*(edges[column::columns] for column in range(columns)), fillvalue="")
    return "\n".join("  ".join(map(str.ljust, row, widths)).rstrip() for row in rows)
