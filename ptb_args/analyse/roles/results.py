"""What `extract_roles` returns."""

from dataclasses import dataclass
from html import escape
from typing import Any

from ptb_args.core.tables import Table

# Pale enough for black text: the verb, the first three numbers, and then all other roles.
_COLOURS = {"V": "#ffe08a", "ARG0": "#bfe3ff", "ARG1": "#c8f0c8", "ARG2": "#ffd0c2"}
_OF_NUMBER, _OF_MODIFIER = "#e5d4ff", "#e6e6e6"


@dataclass(frozen=True, slots=True)
class Role:
    """One stretch of words with its label, such as ARG0, ARGM-TMP, R-ARG0 or C-ARG1. Tokens count from 0."""

    label: str
    span: tuple[int, int]
    head: int
    thematic: str = ""  # VerbNet's name for the role in the verb's sense.
    reason: str = ""  # Only with `explain`.


@dataclass(frozen=True, slots=True)
class VerbRoles:
    """One main verb with its sense, which is empty if PropBank lacks the verb, and its roles from left to right."""

    index: int
    lemma: str
    sense: str
    verbnet: str  # The classes of the sense, with spaces between them.
    roles: tuple[Role, ...]
    tags: tuple[str, ...]  # For each token of the sentence, one such as B-ARG0, I-ARG0, B-V or O.
    reason: str = ""  # For the sense, and only with `explain`.

    def stretches(self, tokens: tuple[str, ...]) -> list[tuple[str, str]]:
        """Cuts the sentence into labels with their words. The verb's label is V, and the words between have none."""
        found: list[tuple[str, list[str]]] = []
        for tag, token in zip(self.tags, tokens, strict=True):
            if tag.startswith("I-"):
                found[-1][1].append(token)
            else:
                found.append((tag[2:], [token]))
        return [(label, " ".join(words)) for label, words in found]


class Roles(Table[VerbRoles]):
    """A sentence's main verbs: a list, whose `rows()` has one row for each role."""

    columns = ("id", "index", "lemma", "sense", "label", "thematic", "start", "end", "words")

    def rows(self) -> list[dict[str, Any]]:
        return [self.row(verb, role) for verb in self for role in verb.roles]

    def row(self, verb: VerbRoles, role: Role) -> dict[str, Any]:
        words = " ".join(self.tokens[slice(*role.span)])
        cells = (self.id, verb.index, verb.lemma, verb.sense, role.label, role.thematic, *role.span, words)
        return dict(zip(self.columns, cells, strict=True))

    def line(self, verb: VerbRoles) -> str:
        """Returns the verb's sense, and the sentence with its roles in brackets."""
        stretches = [f"[{label}: {words}]" if label else words for label, words in verb.stretches(self.tokens)]
        return f"{verb.sense or verb.lemma}  {' '.join(stretches)}"

    def __repr__(self) -> str:
        return "\n".join(map(self.line, self)) or "(nothing)"

    def _repr_html_(self) -> str:
        lines = [
            f"<p><b>{escape(verb.sense or verb.lemma)}</b> "
            + " ".join(_coloured(label, words) for label, words in verb.stretches(self.tokens))
            + "</p>"
            for verb in self
        ]
        # The classes stop notebooks from reading "$ 5 or $ 6" as mathematics.
        return f'<div class="tex2jax_ignore mathjax_ignore" style="line-height:1.9">{"".join(lines)}</div>'


def _coloured(label: str, words: str) -> str:
    if not label:
        return escape(words)
    role = label.removeprefix("R-").removeprefix("C-").removesuffix("-DSP")
    colour = _COLOURS.get(role) or (_OF_MODIFIER if role.startswith("ARGM") else _OF_NUMBER)
    style = f"background:{colour};color:#000;padding:2px 3px;border-radius:4px"
    return f'<span style="{style}">[<small>{label}:</small> {escape(words)}]</span>'
