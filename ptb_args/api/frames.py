"""`extract_frames`: the frames of a sentence, with their roles if those are asked for."""

from dataclasses import replace

from ptb_args.analyse.frames.analysis import Analysis, AnyPos, AnyRules, analyse, frame_rules
from ptb_args.analyse.frames.extract import frames_of
from ptb_args.analyse.frames.notation import LEXICALIZATIONS, Lexicalization, frames_of_verb
from ptb_args.analyse.frames.places import SUBJECT
from ptb_args.analyse.frames.results import Dependent, Frames, VerbFrames
from ptb_args.analyse.frames.slots import Slot
from ptb_args.analyse.roles.numbering import Numbering
from ptb_args.core.english.predicate import Verb
from ptb_args.core.errors import check_choice
from ptb_args.read.corpus import AnyTree


def extract_frames(
    tree: AnyTree,
    rules: AnyRules = "auto",
    lexicalize: Lexicalization = "partial",
    *,
    pos: AnyPos = "verb",
    bare: bool = False,
    roles: bool = False,
) -> Frames:
    """Each main verb with its frames and dependents; with `pos`, such as `"verb,noun"`, nouns or adjectives too.

    `rules` is `auto`, `paper`, `refined`, `collins` or a rule file; `lexicalize` is `partial`, `none` or `full`.
    `bare` drops the tree's own function tags and empty elements first. With `roles`, each argument of a verb has
    PropBank's number as its `role`.

    >>> (verb,) = extract_frames("(S (NP (NNS Owls)) (VP (VBP hunt) (NP (NNS mice))))")
    >>> verb.lemma, verb.frames, verb.coarse
    ('hunt', ('NP#DirObj//',), 'NP//')
    """
    check_choice("lexicalize", lexicalize, LEXICALIZATIONS)
    analysis = analyse(tree, frame_rules(rules, pos=pos, bare=bare))
    return frames_with_roles(analysis, lexicalize) if roles else frames_of(analysis, lexicalize)


def frames_with_roles(analysis: Analysis, level: Lexicalization, explain: bool = False) -> Frames:
    """With `explain`, each dependent's `rule` also gives the reason for its role."""
    found = frames_of(analysis, level)
    found.has_roles, found.columns = True, (*found.columns, "role")
    for place, (verb, slots) in enumerate(analysis.verbs):
        if verb.pos == "verb":
            found[place] = _with_roles(found[place], verb, slots, analysis, explain)
    return found


def _with_roles(frames: VerbFrames, verb: Verb, slots: list[Slot], analysis: Analysis, explain: bool) -> VerbFrames:
    numbering = Numbering(verb, slots, frames_of_verb(verb, slots, "partial", analysis.traces)[0], analysis)
    # The dependents are any subject, then the slots, and last any parts that continue an argument.
    has_subject = len(frames.dependents) > len(slots) and frames.dependents[0].function == SUBJECT
    sources: list[Slot | None] = [None, *slots] if has_subject else [*slots]
    numbered: list[Dependent] = []
    for dependent, slot in zip(frames.dependents, sources, strict=False):
        reason = numbering.reason(slot) if explain else None
        rule = f"{dependent.rule}; {reason}" if reason else dependent.rule
        numbered.append(replace(dependent, role=numbering.role(slot), rule=rule))
    return replace(frames, dependents=(*numbered, *frames.dependents[len(numbered) :]))
