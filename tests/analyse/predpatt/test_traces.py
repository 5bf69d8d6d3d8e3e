import pytest
from helpers import tree

from ptb_args import extract_predicates

# A tree, a verb, and its arguments as guessed and as traces show them.
ROWS = {
    "subject control past an object": (
        "(S (NP-SBJ-1 Ann/NNP) (VP asked/VBD (NP leave/NN) (S (NP-SBJ *-1) (VP to/TO (VP go/VB)))))", "go", "leave", "Ann"),
    "long-distance gap": (
        "(NP (NP cod/NN) (SBAR (WHNP-1 that/WDT) (S (NP-SBJ we/PRP) (VP said/VBD (SBAR 0 (S (NP-SBJ Bo/NNP) (VP ate/VBD (NP *T*-1))))))))", "ate", "Bo", "cod Bo"),
    "question": (
        "(SBARQ (WHNP-1 What/WP) (SQ did/VBD (NP-SBJ-2 Bo/NNP) (VP try/VB (S (NP-SBJ *-2) (VP to/TO (VP mend/VB (NP *T*-1)))))))", "mend", "What", "What Bo"),
    "whom": (
        "(NP (NP men/NNS) (SBAR (WHNP-1 whom/WP) (S (NP-SBJ we/PRP) (VP met/VBD (NP *T*-1)))))", "met", "men whom we", "men we"),
    "arbitrary subject": (
        "(S (NP-SBJ dykes/NNS) (VP help/VBP (S (NP-SBJ *) (VP to/TO (VP stop/VB (NP floods/NNS))))))", "stop", "dykes floods", "floods"),
    "a later lender": (
        "(S (SBAR-TMP While/IN (S (NP-SBJ *-1) (VP mending/VBG (NP nets/NNS)))) (NP-SBJ-1 Ann/NNP) (VP sang/VBD))", "mending", "nets", "nets Ann"),
    "a parser's tree": (
        "(NP (NP men/NNS) (SBAR (WHNP whom/WP) (S (NP we/PRP) (VP met/VBD))))", "met", "men whom we", "men we"),
}  # fmt: skip


@pytest.mark.parametrize("name", ROWS)
def test_traces_replace_guesses(name):
    short, verb, *expected = ROWS[name]
    for use_traces, wanted in zip((False, True), expected, strict=True):
        found = extract_predicates(tree(short), resolve_relcl=True, cut=True, use_traces=use_traces)
        (predicate,) = [each for each in found if found.tokens[each.head] == verb]
        assert " ".join(each.phrase for each in predicate.arguments) == wanted
