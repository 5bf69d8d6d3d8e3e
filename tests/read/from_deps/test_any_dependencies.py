"""Whatever the arcs and labels, no token is lost or moved, and every command's work goes through."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ptb_args import augment, extract_frames, extract_predicates, parse_tree, restore_tree, to_dependencies
from ptb_args.core.dependencies import Dependencies, Word
from ptb_args.read.inputs.rows import fault_in

WORDS = (
    "is/VBZ was/VBD 's/VBZ gave/VBD fed/VBN said/VBD row/VB rowing/VBG expect/VB to/TO will/MD the/DT owl/NN Ann/NNP it/PRP "
    "her/PRP$ there/EX 's/POS old/JJ not/RB so/CC and/CC in/IN by/IN that/IN up/RP what/WP which/WDT where/WRB ,/, ?/. "
    '(/-LRB- "/`` 3/CD oh/UH'
).split()
SHARED = (
    "nsubj csubj expl xcomp ccomp advmod advcl aux mark case det amod compound appos acl conj cc parataxis punct dep"
)
RELATIONS = {
    "ud2": f"{SHARED} obj iobj obl obl:agent nmod nmod:poss cop aux:pass acl:relcl compound:prt fixed flat vocative reparandum",
    "spacy": f"{SHARED} dobj dative attr acomp oprd agent prep pobj pcomp poss auxpass nsubjpass relcl prt npadvmod intj",
}


@st.composite
def sentences(draw):
    scheme, size = draw(st.sampled_from(sorted(RELATIONS))), draw(st.integers(1, 12))
    order, heads = draw(st.permutations(range(1, size + 1))), {}
    for placed, n in enumerate(order):
        heads[n] = draw(st.sampled_from(order[:placed])) if placed else 0
    words = []
    for n in range(1, size + 1):
        form, tag = draw(st.sampled_from(WORDS)).rsplit("/", 1)
        relation = draw(st.sampled_from(RELATIONS[scheme].split())) if heads[n] else "root"
        words.append(Word(n, form, "_", "_", tag, "_", heads[n], relation))
    return Dependencies("s", tuple(words), scheme)


@pytest.mark.filterwarnings("ignore:.*English")
@settings(max_examples=600)
@given(sentences())
def test_no_token_is_lost_or_reordered(given):
    forms = [word.form for word in given]
    for tree in (parse_tree(given), restore_tree(given), augment(given)):
        assert tree.tokens() == forms == parse_tree(str(tree)).tokens()
    assert list(extract_frames(given, pos="verb,noun").tokens) == list(extract_predicates(given).tokens) == forms
    for scheme in ("ud2", "sd"):
        words = to_dependencies(given, scheme, enhanced=scheme == "ud2").words
        assert ([word.form for word in words], fault_in(words)) == (forms, None)
