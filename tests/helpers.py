"""Shared by the tests. All trees in the tests are invented and model-labelled."""

import re
import signal
import subprocess
import sys
from pathlib import Path

from click.testing import CliRunner
from hypothesis import strategies as st

from ptb_args.cli.app import cli
from ptb_args.core.release import sample_path

ROOT = Path(__file__).parents[1]
SAMPLE = Path(sample_path())
PROGRAM = [sys.executable, "-m", "ptb_args"]
COMMANDS = ["heads", "frames", "lexicon", "augment", "deps", "predpatt", "compare", "report"]


def tree(short):
    """`(NP the/DT owl/NN)` for `(NP (DT the) (NN owl))`, and `*T*-1` or `0` alone for an empty element."""
    short = re.sub(r"(?<= )(\*[^\s()/]*|0)(?=[\s)])", r"\1/-NONE-", short)
    return re.sub(r"(?<= )([^\s()]+)/([^\s()/]+)", r"(\2 \1)", short)


def clause(predicate, subject="Ann/NNP"):
    return tree(f"(S (NP-SBJ {subject}) (VP {predicate}))")


IT_FELL = "(S (NP-SBJ it/PRP) (VP fell/VBD))"
TO_ROW = "(NP-SBJ *) (VP to/TO (VP row/VB))"
RELATIVE = tree("(NP (NP boats/NNS) (SBAR (WHNP that/WDT) (S (VP sank/VBD))))")


def run(*arguments, input=None):
    return CliRunner().invoke(cli, list(map(str, arguments)), input=input, catch_exceptions=False)


def output(*arguments, input=None):
    result = run(*arguments, input=input)
    assert result.exit_code == 0, result.stderr
    return result.stdout


def process(*arguments, **options):
    return subprocess.run([*PROGRAM, *map(str, arguments)], capture_output=True, timeout=300, **options)


def conllu(rows):
    """`Ann PROPN 2 nsubj | rows VERB 0 root`"""
    cells = [row.split() for row in rows.split("|")]
    return "".join(f"{n}\t{f}\t_\t{u}\t_\t_\t{h}\t{r}\t_\t_\n" for n, (f, u, h, r) in enumerate(cells, 1)) + "\n"


def arcs(words):
    """CoNLL-U from `Ann/NNP/nsubj>2 rows/VBZ/ROOT>0`; a fourth part before the > is the lemma."""
    rows = []
    for n, word in enumerate(words.split(), 1):
        cells, _, head = word.rpartition(">")
        form, tag, relation, lemma = [*cells.split("/"), "_"][:4]
        rows.append(f"{n}\t{form}\t{lemma}\t_\t{tag}\t_\t{head}\t{relation}\t_\t_\n")
    return "".join(rows) + "\n"


_LEAVES = (
    "is/VBZ was/VBD has/VBZ be/VB fed/VBN said/VBD row/VB rowing/VBG to/TO will/MD the/DT all/PDT owl/NN owls/NNS "
    "Ann/NNP Dr./NNP Ltd./NNP June/NNP pm/NN it/PRP there/EX 's/POS old/JJ more/JJR least/JJS not/RB then/RB and/CC "
    "or/CC both/DT in/IN of/IN by/IN at/IN as/IN that/IN because/IN according/VBG up/RP what/WP which/WDT when/WRB "
    ",/, ./. ;/: -/HYPH //SYM $/$ #/# 3/CD -LRB-/-LRB- ``/`` oh/UH li/GW etc/FW x/ZZ is/AUX * *-1 *T*-1 *T*-2 *ICH*-1 "
    "*EXP*-2 *RNR*-1 *PRO* 0 *U* here/PP it/NP so/SBAR row/VP gave/VBD back/RB sure/JJ"
)
_LABELS = (
    "S S S VP VP VP VP NP NP NP NP-SBJ NP-SBJ-1 NP-TMP NP-PRD NP-CLR NP-2 PP PP PP-CLR PP-1 SBAR SBAR SBAR-2 S-1 SBARQ SQ "
    "SINV ADJP ADVP ADVP-DIR ADVP|PRT WHNP WHNP-1 WHADVP-2 WHPP QP NML UCP CONJP PRN PRT FRAG INTJ RRC EDITED X ZZZ MWE ROOT"
)


def _phrases(children):
    return st.builds(
        lambda label, kids: f"({label} {' '.join(kids)})",
        st.sampled_from(_LABELS.split()),
        st.lists(children, min_size=1, max_size=5),
    )


def _has_tags(text):
    """A tree whose only words stand straight under phrases is refused."""
    return bool(re.search(r"\((?!PP |NP |SBAR |VP )[A-Z]\S* [^()]+\)", text)) or not re.search(
        r"\((PP|NP|SBAR|VP) \w", text
    )


# Trees with real labels in any arrangement, however ungrammatical.
odd_trees = (
    _phrases(st.recursive(st.sampled_from(_LEAVES.split()), _phrases, max_leaves=20)).map(tree).filter(_has_tags)
)


def heed_signals():
    """Under nohup, or in the background, a child would inherit that these are ignored."""
    for each in (signal.SIGINT, signal.SIGHUP):
        signal.signal(each, signal.SIG_DFL)
