"""Builds the reference lexicon in data/: parses each genre, indexes it, and saves the counts.

    python scripts/reference.py TEXTS WORK [--spacy trf] [--only-senses] [-o FOLDER]

TEXTS has a file GENRE.csv.gz with a column `text` for each genre. WORK keeps the parses and indexes, and a run that was
interrupted goes on where it stopped. After a change to the rules, delete the indexes there. With --only-senses, only
the tables of senses and fillers are written, and TEXTS may be a sample.
"""

import argparse
import gzip
import json
import subprocess
import sys
from collections import Counter, defaultdict
from importlib.metadata import PackageNotFoundError, version
from itertools import groupby
from pathlib import Path

from ptb_args.core.english.dictionary import look_up
from ptb_args.core.english.lemmas import usual_name
from ptb_args.core.english.wordlists import listed
from ptb_args.core.release import RELEASE, data_path
from ptb_args.query.index.querying import Index
from ptb_args.query.index.reference import DESCRIPTION, FILLER_TABLE, LEVELS, SENSE_DESCRIPTION, SENSE_TABLE, TABLES
from ptb_args.query.occurrences.columns import BETWEEN_FRAMES
from ptb_args.query.occurrences.finding import SPELLINGS, variant_key
from ptb_args.query.occurrences.questions import Scope
from ptb_args.query.occurrences.variants import NAMED
from ptb_args.read.inputs.where import text_of
from ptb_args.read.parsers.spacy_models import pipeline_named

LEAST = 3  # Occurrences of a verb that the dictionary has.
LEAST_WITH_PREFIX = 10  # Of one that it has only without its prefix.
RULE = (
    f"A lemma is kept if lemminflect's dictionary has it as a verb and it occurs {LEAST} times, or if it is such a "
    f"verb with a prefix and occurs {LEAST_WITH_PREFIX} times. A word that the dictionary also has as no verb must "
    "occur in two different forms of a verb. An occurrence whose frame holds a quotation mark is left out."
)
CREDITS = {
    "fiction": "40 novels from 1900 to 1922, from Project Gutenberg as LitBank (Bamman et al. 2019) chose them; public "
    "domain in the United States",
    "government": "Open American National Corpus: government documents and the 9/11 Commission's report",
    "nonfiction": "Open American National Corpus: Berlitz's travel guides and books of Oxford University Press",
    "science": "Open American National Corpus: PLOS and BioMed Central",
    "speech": "The AMI and ICSI meeting corpora (CC BY 4.0), as QMSum (Zhong et al. 2021) gives them",
}
_FIRST_ALTERNATIONS = ("dative", "particle", "placement", "that", "passive", "clause", "gerund", "intransitive")
# Release 0.4 had these columns and then `count`. Later ones follow that, so that each keeps its place.
FIRST = ("lemma", "genre", "voice", "displaced", *LEVELS, "aside", *(f"variant_{name}" for name in _FIRST_ALTERNATIONS))
LATER = tuple(f"variant_{name}" for name in NAMED if name not in _FIRST_ALTERNATIONS)
DETAILED = ("construction", "roles", "tense", "surface")
OF_SENSES = ("sense", "gap", "introducer")
COLUMNS = (*FIRST, *LATER, *DETAILED, *OF_SENSES)
FILLERS = 8  # For each role of a sense, so many of the commonest are kept. One that was seen once never is.
LICENCE = "CC-BY-SA-4.0"
Row = tuple[str, ...]  # It has a cell for each of COLUMNS.


def make(target: Path, *arguments: object) -> Path:
    if not target.exists():
        print(f"making {target}", file=sys.stderr)
        subprocess.run([sys.executable, "-m", "ptb_args", *map(str, arguments), "-o", target], check=True)
    return target


def parsed_texts(texts: Path, work: Path, model: str) -> dict[str, Path]:
    """Parses each genre that WORK does not hold yet, and returns the file of each."""
    genres = {path.name.removesuffix(".csv.gz"): path for path in sorted(texts.glob("*.csv.gz"))}
    if not genres:
        sys.exit(f"{texts} holds no GENRE.csv.gz")
    folder = work / Path(model).name
    folder.mkdir(parents=True, exist_ok=True)
    return {genre: make(folder / f"{genre}.conllu", "parse", path, "--spacy", model) for genre, path in genres.items()}


def rows_of(genre: str, index: Index) -> Counter[Row]:
    rows: Counter[Row] = Counter()
    variants = {f"variant_{name}": variant_key(each) for name, each in NAMED.items()}
    plain = ["lemma", "voice", "displaced", "aside", *DETAILED, *OF_SENSES]
    for row, count in index.groups(Scope(), [*plain, SPELLINGS, *variants.values()]):
        cells = {name: row[name] for name in plain} | {name: row[key] for name, key in variants.items()}
        cells["genre"] = genre
        for level, frames in zip(LEVELS, zip(*row[SPELLINGS], strict=True), strict=True):
            cells[level] = BETWEEN_FRAMES.join(frames)
        rows[tuple(text_of(cells[name]) for name in COLUMNS)] += count
    return rows


def write_table(rows: Counter[Row], width: int, path: Path) -> None:
    """With only the first so many columns."""
    counts: Counter[Row] = Counter()
    for row, count in rows.items():
        counts[row[:width]] += count
    table = [(COLUMNS[:width], "count"), *sorted(counts.items())]
    lines = ["\t".join([*row[: len(FIRST)], str(count), *row[len(FIRST) :]]) + "\n" for row, count in table]
    path.write_bytes(gzip.compress("".join(lines).encode(), mtime=0))


def write_fillers(indexes: dict[str, Path], verbs: set[str], path: Path) -> None:
    counts: defaultdict[tuple[str, str, str, str], Counter[str]] = defaultdict(Counter)
    for genre, index in indexes.items():
        for row, role, filler, count in Index([index]).role_fillers(Scope(), ["lemma", "sense"]):
            if row["lemma"] in verbs and (filler.isalpha() or filler in ("%", "$")):
                counts[row["lemma"], row["sense"] or "", role, filler][genre] += count
    lines = ["lemma\tsense\trole\tfiller\tgenre\tcount\n"]
    for _, keys in groupby(sorted(counts), lambda key: key[:3]):
        repeated = [key for key in keys if counts[key].total() > 1]
        for key in sorted(repeated, key=lambda each: -counts[each].total())[:FILLERS]:
            lines += ["\t".join([*key, genre, str(count)]) + "\n" for genre, count in sorted(counts[key].items())]
    path.write_bytes(gzip.compress("".join(lines).encode(), mtime=0))


def is_verb(lemma: str, count: int, forms: int) -> bool:
    """By RULE."""
    entry = look_up(lemma)
    if lemma in entry.get("VERB", ()) or usual_name(lemma) in look_up(usual_name(lemma)).get("VERB", ()):
        return count >= (LEAST if entry else LEAST_WITH_PREFIX) and (forms > 1 or entry.keys() <= {"VERB"})
    stems = (lemma.removeprefix(prefix).removeprefix("-") for prefix in listed("prefixes") if lemma.startswith(prefix))
    has_prefix = not entry and any(len(stem) > 3 and stem in look_up(stem).get("VERB", ()) for stem in stems)
    return has_prefix and count >= LEAST_WITH_PREFIX and forms > 1


def english_verbs(index: Index) -> set[str]:
    counts, forms = Counter[str](), defaultdict[str, set[str]](set)
    for row, count in index.groups(Scope(), ["lemma", "form"]):
        counts[row["lemma"]] += count
        forms[row["lemma"]].add(row["form"].lower())
    return {lemma for lemma, count in counts.items() if is_verb(lemma, count, len(forms[lemma]))}


def model_version(model: str) -> str:
    try:
        return f"{model} {version(model)}"
    except PackageNotFoundError:
        return Path(model).name


def save(indexes: dict[str, Path], model: str, folder: Path, only_senses: bool = False) -> None:
    whole = Index(list(indexes.values()))
    verbs, rows, genres = english_verbs(whole), Counter[Row](), {}
    for genre, path in indexes.items():
        index = Index([path])
        found = rows_of(genre, index)
        kept = Counter({row: count for row, count in found.items() if row[0] in verbs and '"' not in "".join(row)})
        rows.update(kept)
        ((_, tokens),) = index.tokens(Scope(), [])
        size = {"sentences": index.sentences(Scope()), "tokens": tokens, "occurrences": kept.total()}
        genres[genre] = size | {"left_out": found.total() - kept.total(), "credits": CREDITS.get(genre)}
    about: dict[str, object] = {"release": RELEASE, "model": model_version(model), "source": "spaCy's labels"}
    about |= {"licence": LICENCE, "rules": whole.options.rules, "lexicalize": whole.options.lexicalize}
    about |= {"verbs": len({row[0] for row in rows}), "occurrences": rows.total(), "rule": RULE, "genres": genres}
    write_table(rows, len(COLUMNS), folder / SENSE_TABLE)
    write_fillers(indexes, verbs, folder / FILLER_TABLE)
    if not only_senses:
        write_table(rows, len(FIRST) + len(LATER), folder / TABLES[0])
        write_table(rows, len(COLUMNS) - len(OF_SENSES), folder / TABLES[1])
    for name in [SENSE_DESCRIPTION] if only_senses else [SENSE_DESCRIPTION, DESCRIPTION]:
        (folder / name).write_text(json.dumps(about, indent=2) + "\n", encoding="utf-8")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("texts", type=Path, metavar="TEXTS")
    parser.add_argument("work", type=Path, metavar="WORK")
    parser.add_argument("--spacy", default="trf", metavar="MODEL")
    parser.add_argument("--only-senses", action="store_true")
    parser.add_argument("-o", dest="output", type=Path, default=data_path(DESCRIPTION).parent, metavar="FOLDER")
    options = parser.parse_args()
    parses = parsed_texts(options.texts, options.work, options.spacy)
    indexes = {genre: make(path.with_suffix(".parquet"), "index", path) for genre, path in parses.items()}
    save(indexes, pipeline_named(options.spacy), options.output, options.only_senses)


if __name__ == "__main__":
    main()
