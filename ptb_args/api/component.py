"""The component of a spaCy pipeline: `nlp.add_pipe("ptb_args")`.

spaCy finds this module by an entry point, and imports it for every pipeline. So it loads nothing of ours, and takes
no name in `token._`, until a program asks for the component. What it stores is plain data, which survives a `DocBin`.
"""

from typing import Any

from spacy.language import Language
from spacy.tokens import Token

_STORED = "ptb_args_roles"  # Each role's label, start and end, in characters from the verb's start.


def _roles(token: Any) -> list[Any]:
    stored = token._.get(_STORED) or ()
    places = [(label, token.idx + start, token.idx + end) for label, start, end in stored]
    # A document that was cut out of another may lack a role's words.
    spans = [
        token.doc.char_span(start, end, label, alignment_mode="expand") for label, start, end in places if start >= 0
    ]
    return [span for span in spans if span]


def _declare_extensions() -> None:
    for name, getter in (("frame", None), ("sense", None), (_STORED, None), ("roles", _roles)):
        if not Token.has_extension(name):
            Token.set_extension(name, **({"getter": getter} if getter else {"default": None}))
        elif Token.get_extension(name) != (None, None, getter, None):
            raise ValueError(f"ptb_args needs token._.{name}, which another extension has taken")


class Component:
    """Gives each main verb its `frame`, `sense` and `roles`."""

    def __init__(self, nlp: Any, name: str) -> None:
        if nlp.lang != "en":
            raise ValueError(f"{name} is for English, and this pipeline is for the language {nlp.lang!r}")
        _declare_extensions()
        self._nlp = nlp

    def __call__(self, doc: Any) -> Any:
        _declare_extensions()  # A worker that was sent this component has not made it.
        if doc.text.strip() and not doc.has_annotation("DEP"):
            raise ValueError("ptb_args needs a parse; add it after the parser of a pipeline such as en_core_web_sm")
        for sentence in doc.sents if doc.text.strip() else ():
            if words := [token for token in sentence if not token.is_space]:
                self._label(sentence, words)
        return doc

    def _label(self, sentence: Any, words: list[Any]) -> None:
        from ptb_args.analyse.frames.analysis import Analysis, AnalysisOptions
        from ptb_args.analyse.frames.notation import frames_of_verb
        from ptb_args.analyse.roles.labelling import roles_of
        from ptb_args.read.sentences import sentence_by_model

        analysis = Analysis(sentence_by_model(sentence, f"en_{self._nlp.meta['name']}"), AnalysisOptions())
        for (verb, slots), labelled in zip(analysis.verbs, roles_of(analysis), strict=True):
            token = words[labelled.index]
            token._.frame = frames_of_verb(verb, slots, "partial", analysis.traces)[0].spelling.coarse
            token._.sense = labelled.sense
            edges = [(role.label, words[role.span[0]], words[role.span[1] - 1]) for role in labelled.roles]
            stored = [(label, first.idx - token.idx, last.idx + len(last) - token.idx) for label, first, last in edges]
            token._.set(_STORED, stored)


def _make(nlp: Any, name: str) -> Component:
    return Component(nlp, name)


factory = Language.factory("ptb_args", requires=["token.tag", "token.dep"], func=_make)
