"""A sentence's roles in each format: lines to read, JSON, a table, PropBank's columns, and Universal Propositions."""

import re
from collections import Counter
from typing import Any

from ptb_args.analyse.roles.results import Role, Roles, VerbRoles
from ptb_args.core.dependencies import Dependencies
from ptb_args.core.treebank.labels import WRAPPERS
from ptb_args.core.treebank.tree import Sentence
from ptb_args.write.tables import header_text, json_lines, rows_text

_OF_UD = "ID FORM LEMMA UPOS XPOS FEATS HEAD DEPREL DEPS MISC"
_GLOBAL_COLUMNS = f"# global.columns = {_OF_UD} UP:PRED UP:ARGHEADS UP:ARGSPANS\n"


def roles_header(form: str, explain: bool) -> str:
    return _GLOBAL_COLUMNS if form == "conllu" else header_text([*Roles.columns, *["reason"] * explain], form)


def roles_text(found: Roles, form: str, explain: bool) -> str:
    """Returns a sentence as `text`, `jsonl`, `tsv` or `csv`."""
    if form == "text":
        return "".join(f"{line}\n" for verb in found for line in _lines(found, verb, explain))
    if form == "jsonl":
        verbs = [_as_json(verb, explain) for verb in found]
        return json_lines([{"id": found.id, "tokens": found.tokens, "verbs": verbs}])
    return rows_text((found.row(verb, role) | _reason(role, explain) for verb in found for role in verb.roles), form)


def _reason(labelled: Role | VerbRoles, explain: bool) -> dict[str, str]:
    return {"reason": labelled.reason} if explain else {}


def _lines(found: Roles, verb: VerbRoles, explain: bool) -> list[str]:
    if not explain:
        return [found.line(verb)]
    reasons = [(verb.sense or verb.lemma, verb.reason), *((role.label, role.reason) for role in verb.roles)]
    return [found.line(verb), *(f"    {label}: {reason}" for label, reason in reasons)]


def _as_json(verb: VerbRoles, explain: bool) -> dict[str, Any]:
    roles = [
        {"label": role.label, "span": role.span, "head": role.head, "thematic": role.thematic} | _reason(role, explain)
        for role in verb.roles
    ]
    about = {"index": verb.index, "lemma": verb.lemma, "sense": verb.sense, "verbnet": verb.verbnet}
    return about | {"roles": roles, "tags": verb.tags} | _reason(verb, explain)


# The columns of PropBank's release


def conll_rows(found: Roles, sentence: Sentence) -> list[str]:
    """Returns each token's row from its third column on. `sentence` is the tree as it was read."""
    verbs = {verb.index: (verb.lemma, verb.sense or "-") for verb in found}
    columns = [_parse_bits(sentence), *(_brackets(verb) for verb in found)]
    rows = []
    for n, (token, (bit, *roles)) in enumerate(zip(sentence.tokens, zip(*columns, strict=True), strict=True)):
        cells = [str(n), token.word, token.cat, bit, *verbs.get(n, ("-", "-")), *roles]
        rows.append("\t".join(re.sub(r"\s", "_", cell) for cell in cells))
    return rows


def _parse_bits(sentence: Sentence) -> list[str]:
    """As in the release, the tree stands under TOP, and has neither function tags nor empty elements."""
    opened, closed = [""] * len(sentence.tokens), [0] * len(sentence.tokens)
    phrases = [each for each in sentence.phrases if not (each is sentence.root and each.cat in WRAPPERS)]
    spans = [(each.cat.replace("*", "") or "X", each.start, each.end) for each in phrases]
    for category, start, end in [*spans, ("TOP", 0, len(opened))]:  # A phrase comes before any that holds it.
        if start < end:
            opened[start] = f"({category}{opened[start]}"
            closed[end - 1] += 1
    return [f"{brackets}*{')' * count}" for brackets, count in zip(opened, closed, strict=True)]


def _brackets(verb: VerbRoles) -> list[str]:
    cells = ["*"] * len(verb.tags)
    spans = [("V", (verb.index, verb.index + 1)), *((role.label, role.span) for role in verb.roles)]
    for label, (start, end) in spans:
        cells[start] = f"({label}*"
        cells[end - 1] += ")"
    return cells


class ConllNumbering:
    """Puts the document, and the sentence's number in it, before each row. No worker can know that number."""

    def __init__(self) -> None:
        self._counts: Counter[str] = Counter()

    def text(self, document: str, rows: list[str]) -> str:
        name = re.sub(r"^[#(]|\s", "_", document)  # It must pass neither for a comment nor for a tree.
        number = self._counts[name]
        self._counts[name] += 1
        return "".join(f"{name}\t{number}\t{row}\n" for row in rows) + "\n" if rows else ""


# Universal Propositions


def with_propositions(parse: Dependencies, found: Roles) -> str:
    """Returns the CoNLL-U of a parse with three more columns."""
    cells = {str(verb.index + 1): _proposition(verb, parse) for verb in found}
    lines = [line for line in parse.to_conllu().split("\n") if "global.columns" not in line or "\t" in line]
    for n, line in enumerate(lines):
        if line and not line.startswith("#"):
            lines[n] += "\t" + cells.get(line.partition("\t")[0], "_\t_\t_")
    return "\n".join(lines)


def _proposition(verb: VerbRoles, parse: Dependencies) -> str:
    labels = [role.label.replace("ARG", "A") for role in verb.roles]
    heads = [f"{label}:{_head_id(role, parse)}" for label, role in zip(labels, verb.roles, strict=True)]
    spans = [f"{label}:{role.span[0] + 1}-{role.span[1]}" for label, role in zip(labels, verb.roles, strict=True)]
    return "\t".join([verb.sense or verb.lemma, "|".join(heads) or "_", "|".join(spans) or "_"])


def _head_id(role: Role, parse: Dependencies) -> int:
    """Returns the word that heads the role in the dependencies, where a noun heads its preposition."""
    start, end = role.span
    tops = [word for word in parse.words[start:end] if not start < word.head <= end and word.deprel != "punct"]
    governors = {word.head for word in parse.words[start:end]}
    return max(tops, key=lambda word: (word.id in governors, word.id)).id if tops else role.head + 1
