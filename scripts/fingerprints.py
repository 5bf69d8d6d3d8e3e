"""Prints checksums of the trained tables, and of the features that today's code looks up in them.

scripts/train.py saves them in trained.json, and a test compares that file with what is printed now. So a table that was
edited shows, and so does code that has moved away from a table. The features are those of the sample, which is read
with its tags, without them, and as dependencies. The word lists and the names of the rules stand for other text.
"""

import json
import warnings
from pathlib import Path
from zlib import crc32

from ptb_args import extract_frames, extract_roles, read_trees, to_dependencies
from ptb_args.analyse.restore.hidden_verbs import HIDDEN_VERBS
from ptb_args.analyse.restore.model import MODEL
from ptb_args.analyse.restore.noun_complements import NOMINALS
from ptb_args.analyse.restore.order import RULES
from ptb_args.analyse.roles.modifiers import MODIFIER_MODEL
from ptb_args.analyse.roles.numbering import ROLE_MODEL
from ptb_args.analyse.roles.senses import SENSE_WEIGHTS, SENSES
from ptb_args.core.english.rolesets import ROLESETS
from ptb_args.core.english.uses import USES
from ptb_args.core.english.valency import HABITS, VALENCY
from ptb_args.core.english.wordlists import LIST_NAMES, listed
from ptb_args.core.release import sample_path

RECORD = Path(__file__).with_name("trained.json")
MODELS = {
    "hidden-verbs": HIDDEN_VERBS,
    "verbs": MODEL,
    "nominals": NOMINALS,
    "numbers": ROLE_MODEL,
    "modifiers": MODIFIER_MODEL,
}
TABLE_FILES = {"habits": HABITS, "rolesets": ROLESETS, "uses": USES, "valency": VALENCY, "senses": SENSES}
TABLE_FILES |= {name: model.path for name, model in MODELS.items()}


def checksum(value: object) -> str:
    return f"{crc32(repr(value).encode()):08x}"


def analyse_sample() -> None:
    for tree in read_trees(sample_path()):
        for source, bare in ((tree, False), (tree, True), (to_dependencies(tree).to_conllu(), False)):
            extract_frames(source, bare=bare, pos=("verb", "noun", "adjective"))
            extract_roles(source, bare=bare)


def fingerprints() -> dict[str, str]:
    analyse_sample()
    found = {f"table {name}": checksum(path.read_text(encoding="utf-8")) for name, path in TABLE_FILES.items()}
    found |= {f"features of {name}": checksum(model.features_asked_for()) for name, model in MODELS.items()}
    found["features of senses"] = checksum(sorted(SENSE_WEIGHTS))
    # Features are made from these lists. The others serve rules alone.
    lists = [(name, sorted(listed(name))) for name in LIST_NAMES if ":" in name or name.startswith("select")]
    return found | {"word lists": checksum(sorted(lists)), "rules": checksum([rule.name for rule in RULES])}


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    print(json.dumps(fingerprints(), indent=2))
