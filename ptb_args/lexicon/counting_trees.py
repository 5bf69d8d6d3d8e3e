"""`build_lexicon`."""

from ptb_args.corpus import AnyTrees
from ptb_args.errors import check_choice
from ptb_args.frames.analysis import AnyPos, AnyRules, frame_rules
from ptb_args.frames.levels import DETAILS, Detail
from ptb_args.frames.notation import LEXICALIZATIONS, Lexicalization
from ptb_args.lexicon.counts import EXAMPLES, new_counts
from ptb_args.lexicon.entries import View
from ptb_args.lexicon.lexicon import Lexicon, lexicon_of
from ptb_args.lexicon.stores import counts_in, scope_for_program
from ptb_args.occurrences.facts import Store
from ptb_args.occurrences.finding import Grouping, analyses_of, occurrences_in


def build_lexicon(
    trees: AnyTrees | Store,
    rules: AnyRules = "auto",
    lexicalize: Lexicalization = "partial",
    *,
    pos: AnyPos = "verb",
    by: Grouping = None,
    bare: bool = False,
    detail: Detail = "fine",
    phrasal: bool = False,
) -> Lexicon:
    """Counts each verb's frames in trees, a corpus, an index or the reference lexicon.

    `by` is a key of the metadata, or a function from a tree to its group. `detail` and `phrasal` choose the view, which
    `Lexicon.view` can change later. A tree without an id is `tree-N`.

    >>> trees = ["(S (NP (NNS Owls)) (VP (VBP hunt) (NP (NNS mice))))", "(S (NP (NNS Cats)) (VP (VBP hunt)))"]
    >>> [(each.frame, each.share) for each in build_lexicon(trees, detail="coarse")["hunt"].frames]
    [('', 0.5), ('NP//', 0.5)]
    """
    check_choice("lexicalize", lexicalize, LEXICALIZATIONS)
    check_choice("detail", detail, DETAILS)
    chosen = frame_rules(rules, pos=pos, bare=bare)
    if isinstance(trees, Store):
        counts = counts_in(trees, scope_for_program(trees, chosen, lexicalize, (), by), EXAMPLES, fillers=True)
    else:
        counts = new_counts(chosen, lexicalize, "function" if callable(by) else by)
        for analysis, group in analyses_of(trees, chosen, by, verbs=()):
            counts.add_sentence(occurrences_in(analysis, lexicalize, group))
    return lexicon_of(counts, View(detail, phrasal))
