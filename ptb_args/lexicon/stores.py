"""From an index or the reference lexicon to the same counts that a corpus gives."""

from collections import Counter
from collections.abc import Iterable, Mapping

from ptb_args.errors import InputError, python_warning
from ptb_args.frames.analysis import FrameRules
from ptb_args.index.querying import Index
from ptb_args.index.reference_table import without_sentences
from ptb_args.lexicon.counts import SPELLING, Counts, Example, Filling, Tally, first_examples
from ptb_args.occurrences.facts import Scope, Store
from ptb_args.occurrences.finding import Grouping, entry_name, example_of


def scope_of(store: Store, verbs: Iterable[str], pos: tuple[str, ...] | None, by: Grouping = None) -> Scope:
    """A verb may be named with its particle."""
    pos = pos or (("verb",) if "verb" in store.options.pos else store.options.pos)
    if lacking := [each for each in pos if each not in store.options.pos]:
        raise InputError(f"this holds no {lacking[0]}s, which would need another analysis; index the corpus with --pos")
    if callable(by):
        raise InputError("a function for `by` needs trees, and this holds none; give a key of the metadata")
    return Scope(pos, by, frozenset(name for verb in verbs for name in (verb, verb.partition(" ")[0])))


def check_analysis(store: Store, asked: Mapping[str, object]) -> None:
    """`asked` has those of `rules`, `lexicalize` and `bare` that were given."""
    for name, value in asked.items():
        if value != (own := getattr(store.options, name)):
            made = f"with --{name} {own}" if name != "bare" else "without --bare"
            raise InputError(f"this was made {made}, and --{name} would need another analysis; give the corpus itself")


def scope_for_program(
    store: Store, rules: FrameRules, level: str, verbs: tuple[str, ...], by: Grouping, keys: tuple[str, ...] = ()
) -> Scope:
    """A keyword that is left at its default takes the store's value."""
    asked = {"rules": rules.name, "lexicalize": level, "bare": rules.bare}
    check_analysis(store, {name: value for name, value in asked.items() if value not in ("auto", "partial", False)})
    scope = scope_of(store, verbs, rules.pos, by)
    store.check(scope, (scope.by, *keys), verbs, python_warning)
    return scope


def with_sentences(store: Store, what: str) -> Index:
    if not isinstance(store, Index):
        raise without_sentences(what)
    return store


def counts_in(store: Store, scope: Scope, examples: int, fillers: bool) -> Counts:
    """The reference lexicon has neither examples nor fillers."""
    options, spellings = store.options, frozenset({SPELLING})
    counts = Counts(options.lexicalize, (options.rules,), scope.pos, scope.by, store.size(scope), spellings=spellings)
    sources = set()
    for each in store.uses(scope):
        counts.put(each.use, Tally(each.times, each.times))
        counts.is_whole = counts.is_whole and each.is_whole
        sources.add(each.source)
    counts.sources, counts.fillers = frozenset(sources), None
    if isinstance(store, Index) and examples:
        for number, found in store.examples(scope, examples):
            tally, example = counts.uses[found.use], example_of(found.words(), found.index)
            tally.examples = first_examples([*tally.examples, Example(number, found.index, found.id, example)])
    if isinstance(store, Index) and fillers:
        counts.fillers = Counter()
        for use, slot, filler, times in store.fillers(scope):
            counts.fillers[Filling.of(use, slot, filler)] += times
    return counts


def names_in(store: Store, scope: Scope, phrasal: bool) -> set[str]:
    """Of all its entries, for advice on a word that it lacks."""
    return {entry_name(*each, phrasal) for each in store.lemmas(scope._replace(lemmas=frozenset(), by=None))}
