"""Works out the example sentences that the page shows, until its room for them is used up."""

import json
import zlib
from base64 import b64encode
from typing import Any

from ptb_args.compare.sides import predpatt_sides
from ptb_args.deps.conversion import Options, dependencies_of
from ptb_args.drawing import draw_arcs, draw_tree
from ptb_args.frames.analysis import Analysis, FrameRules
from ptb_args.frames.augmenting import add_marks
from ptb_args.frames.extract import frames_of
from ptb_args.frames.results import Frames
from ptb_args.predicates import predpatt_on_tree
from ptb_args.predpatt.printing import argument_name, pattern, phrase_text
from ptb_args.report.survey import PREDPATT, Candidate
from ptb_args.treebank.heads import mark_heads
from ptb_args.treebank.parsing import parse_sentence

# Bytes, after packing. With the lexicon's own limit, this keeps any page under 5 MB.
_ROOM = 3_750_000


class Examples:
    """`sentences` go into the page as they are. The drawings are large and rarely opened, so they are packed."""

    def __init__(self, rules: FrameRules) -> None:
        self.sentences: list[dict[str, Any]] = []
        self._rules = rules
        self._known: dict[str, tuple[int, Frames]] = {}
        self._packer = zlib.compressobj(9)
        self._packed = bytearray()
        self._plain = 0

    def add(self, candidate: Candidate) -> list[Any] | None:
        """The sentence's number, the verb's position and its dependents; None once the page is full."""
        if len(self._packed) * 4 // 3 + self._plain > _ROOM:
            return None
        if candidate.id not in self._known:
            self._known[candidate.id] = (len(self.sentences), self._add_sentence(candidate))
        number, frames = self._known[candidate.id]
        verb = next(verb for verb in frames if verb.index == candidate.verb)
        dependents = [[d.span, d.label, d.status, d.function, d.via_trace] for d in verb.dependents]
        self._plain += len(json.dumps(dependents, separators=(",", ":")))
        return [number, verb.index, dependents]

    def packed_details(self) -> str:
        """A line of JSON for each sentence, deflated, in base 64."""
        return b64encode(self._packed + self._packer.flush()).decode()

    def _add_sentence(self, candidate: Candidate) -> Frames:
        sentence = parse_sentence(candidate.tree, candidate.id)
        analysis = Analysis(sentence, self._rules, keep=True)
        add_marks(analysis)
        frames = frames_of(analysis, "partial")
        self.sentences.append({"id": sentence.id, "tokens": frames.tokens})
        self._plain += len(json.dumps(self.sentences[-1], separators=(",", ":")))
        parse = dependencies_of(sentence.copy(), Options())
        found = predpatt_on_tree(sentence.copy(), PREDPATT)
        readings = {
            verb: [
                pattern(found.state, side.first),
                *(f"{argument_name(i)}: {phrase_text(found.state, arg)}" for i, arg in enumerate(side.first.args)),
            ]
            for verb, side in predpatt_sides(found, [verb.index for verb in frames]).items()
        }
        details = {
            "tree": draw_tree(mark_heads(sentence.root)),
            "arcs": draw_arcs([(word.form, word.upos) for word in parse], parse.edges),
            "predpatt": readings,
        }
        self._packed += self._packer.compress(f"{json.dumps(details)}\n".encode())
        return frames
