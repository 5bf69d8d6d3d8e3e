"""Each relation of `--match` is compared with its definition in TGrep2's manual, for every pair of nodes and words."""

import pytest

from ptb_args import match_trees, parse_tree, read_trees, search
from ptb_args.core.errors import Mistake
from ptb_args.core.treebank.matching import Matcher

# Every label and word occurs once, so a name picks out one node.
TREE = "(ROOT (S (NP (PRP we)) (VP (VBD gave) (QP (DT some) (PP (IN of) (NX (NN it)))) (ADVP (RB away)))))"


class Node:
    def __init__(self, name, start, end, children=()):
        self.name, self.start, self.end, self.children, self.parent = name, start, end, list(children), None
        for each in self.children:
            each.parent = self

    def walk(self):
        return [self, *(node for each in self.children for node in each.walk())]


def node_of(tree):
    below = [Node(tree.word, tree.start, tree.end)] if tree.word else map(node_of, tree.children)
    return Node(tree.cat, tree.start, tree.end, below)


def below(a, b):
    return b in a.walk()[1:]


def sisters(a, b):
    return a is not b and a.parent is not None and a.parent is b.parent


def only_path(a, b):
    return len(a.children) == 1 and (a.children[0] is b or only_path(a.children[0], b))


FROM_ABOVE = {
    "": lambda a, b: b in a.children,
    "1": lambda a, b: a.children[:1] == [b],
    "2": lambda a, b: a.children[1:2] == [b],
    ",": lambda a, b: a.children[:1] == [b],
    "-": lambda a, b: a.children[-1:] == [b],
    "-1": lambda a, b: a.children[-1:] == [b],
    "-2": lambda a, b: a.children[-2:-1] == [b],
    "'": lambda a, b: a.children[-1:] == [b],
    "`": lambda a, b: a.children[-1:] == [b],
    ":": lambda a, b: a.children == [b],
}
FROM_FAR_ABOVE = {
    "": below,
    ",": lambda a, b: below(a, b) and a.start == b.start,
    "'": lambda a, b: below(a, b) and a.end == b.end,
    "`": lambda a, b: below(a, b) and a.end == b.end,
    "-": lambda a, b: below(a, b) and a.end == b.end,
    ":": only_path,
}
# Each has a relation, its converse, and the definition of the first.
PAIRS = [
    *[(f"<{ending}", f">{ending}", holds) for ending, holds in FROM_ABOVE.items()],
    *[(f"<<{ending}", f">>{ending}", holds) for ending, holds in FROM_FAR_ABOVE.items()],
    (".", ",", lambda a, b: a.end == b.start),
    ("..", ",,", lambda a, b: a.end <= b.start),
    ("$", "%", sisters),
    *[(one, other, lambda a, b: sisters(a, b) and a.end == b.start) for one, other in (("$.", "$,"), ("$+", "$-"))],
    *[(one, other, lambda a, b: sisters(a, b) and a.end <= b.start) for one, other in (("$..", "$,,"), ("$++", "$--"))],
]


def matched(pattern, tree=TREE):
    return [node.word or node.cat for node in Matcher(pattern).nodes_in(parse_tree(tree))]


@pytest.mark.parametrize(("relation", "converse", "holds"), PAIRS, ids=[pair[0] for pair in PAIRS])
def test_a_relation_holds_as_the_manual_says(relation, converse, holds):
    root = parse_tree(TREE)
    nodes = node_of(root).walk()
    words = "|".join(node.name for node in nodes if not node.children)
    for other in ("VP", "QP", "DT", "some", "it", "away"):
        b = next(node for node in nodes if node.name == other)
        for sign, fits in ((relation, lambda a, b=b: holds(a, b)), (converse, lambda a, b=b: holds(b, a))):
            for names, kind in (("/^[A-Z]/", str.isupper), (words, str.islower)):
                found = Matcher(f"{names} {sign} {other}").nodes_in(root)
                found = [node.cat if kind is str.isupper else node.word for node in found]
                assert found == [a.name for a in nodes if kind(a.name) and fits(a)], (names, sign, other)


def test_a_negated_relation_from_a_word_can_fail():
    assert matched("gave !>> VP") == []
    assert matched("we !>> VP") == ["we"]


def test_two_phrases_with_the_same_words_are_two():
    tree = "(ROOT (S (NP (PRP it)) (VP (VBD hit) (NP (PRP it)))))"
    assert [node.start for node in Matcher("NP >>, S").nodes_in(parse_tree(tree))] == [0]


def test_a_node_can_be_named():
    assert matched("QP=n < DT") == ["QP"]
    assert matched("/^V/=v < VBD : =v < ADVP") == ["VP"]


def test_an_at_sign_stands_for_a_category_with_any_tags_unless_it_names_a_macro():
    tree = "(ROOT (S (NP-SBJ (PRP we)) (VP (VBD saw) (NP (PRP it)) (NPX (NN x)))))"
    assert matched("@NP", tree) == ["NP", "NP"]
    assert matched("@ NP VP; @NP", tree) == ["VP"]


@pytest.mark.parametrize(("pattern", "relation"), [("VP <# VBD", "<#"), ("S <+(VP) VBD", r"<\+"), ("VBD >># S", ">>#")])
def test_a_relation_that_only_tregex_has_is_named(pattern, relation):
    with pytest.raises(Mistake, match=f"{relation} is a relation of Tregex"):
        Matcher(pattern)


@pytest.mark.parametrize(
    ("pattern", "may_match"),
    [
        ("VP << rely", False),
        ('VP << "rely"', False),
        ("VP !<< rely", True),
        ("VP << rely|gave", True),
        ("/rely/", True),
    ],
)
def test_only_a_word_that_is_sure_to_be_needed_rules_a_sentence_out(pattern, may_match):
    assert Matcher(pattern).may_match(TREE) is may_match


def test_a_sentence_without_the_word_is_not_read(monkeypatch, tmp_path):
    from ptb_args.api import trees

    read, read_record = [], trees.read_record
    monkeypatch.setattr(trees, "read_record", lambda record, warn: read.append(record.id) or read_record(record, warn))
    (path := tmp_path / "two.mrg").write_text(TREE.replace("gave", "sent") + "\n" + TREE)
    assert [row["words"] for row in match_trees(read_trees(path), "gave > VBD")] == ["gave"]
    assert len(read) == 1


def test_a_search_skips_such_a_sentence_too(monkeypatch, tmp_path):
    from ptb_args.api import questions

    read, read_record = [], questions.read_record
    monkeypatch.setattr(questions, "read_record", lambda each, warn: read.append(each.id) or read_record(each, warn))
    (path := tmp_path / "two.mrg").write_text(TREE.replace("away", "back") + "\n" + TREE)
    assert search(read_trees(path), match="VP << away", columns="id") == [{"id": "two-2"}]
    assert len(read) == 1
    with pytest.warns(UserWarning, match="no occurrence fits"):
        assert search(read_trees(path), match="VP << home") == []
