"""The two tables of facts from PropBank, which scripts/train.py writes: its rolesets, and how they are used."""

import gzip
import json
import re
from collections import Counter, defaultdict
from difflib import get_close_matches
from pathlib import Path
from typing import Any

CREDITS = "scripts/train.py makes this file.\n# Licence and credits: data/LICENSES.md.\n"
_NUMBERED = re.compile(r"(?:C-)?ARG([0-5])(?:-DSP)?")
_CLASS = re.compile(r"([a-z_]+-)?(\d+(?:\.\d+)*)")
_NO_THEMATIC_ROLE = ("nm", "expired")
_USUAL_NAME = 10  # A thematic role that so many rolesets have is no misspelling of another.
_KINDS = {"S(to)": "TO", "S(ing)": "ING", "UCP": "ADJP", "SBARQ": "S", "SQ": "S"}
_KNOWN_KINDS = ("NP", "PP", "ADJP", "ADVP", "PRT", "TO", "ING", "SBAR", "S")
Phrase = tuple[str, str]  # Its kind, and the digit of its role.


def lines_in(path: Path) -> list[str]:
    return gzip.decompress(path.read_bytes()).decode().splitlines()


def rolesets_table(folder: Path) -> str:
    """The senses that are named after a verb come first, by their numbers."""
    rolesets = [
        each for each in map(json.loads, lines_in(folder / "rolesets.jsonl.gz")) if each["roleset"][-2:] != "LV"
    ]
    _add_from_uses(rolesets, folder)
    matches = [match for each in rolesets for name in each["verbnet"] if (match := _CLASS.match(name))]
    class_names = {match[2]: match[0] for match in matches if match[1]}
    names = Counter(name for each in rolesets for role in each["thematic"].values() for name in _names_in(role))
    usual = [name for name, count in names.items() if count >= _USUAL_NAME]
    spellings = {name: [*get_close_matches(name, usual, 1, 0.85), name][0] for name in names}
    senses: defaultdict[str, list[tuple[bool, str, str]]] = defaultdict(list)
    for roleset in rolesets:
        name, _, number = roleset["roleset"].rpartition(".")
        for verb in {each.lower() for each in roleset["verbs"]}:
            senses[verb].append((name != verb, number, _cell(roleset, class_names, spellings)))
    rows = [[verb, *(cell for *_, cell in sorted(own))] for verb, own in sorted(senses.items())]
    return f"# The senses of PropBank's verbs; {CREDITS}" + "".join("\t".join(row) + "\n" for row in rows)


def _add_from_uses(rolesets: list[dict[str, Any]], folder: Path) -> None:
    """The frame files lack a few verbs and senses that people have used. Their uses tell their roles."""
    by_name = {each["roleset"]: each for each in rolesets}
    seen: defaultdict[tuple[str, str], Counter[str]] = defaultdict(Counter)
    for lemma, sense, _, before, after, _, count in (line.split("\t") for line in lines_in(folder / "uses.tsv.gz")[1:]):
        seen[lemma, sense].update(dict.fromkeys({"all", *re.findall(r"ARG[0-5]", before + after)}, int(count)))
    for (lemma, sense), counts in sorted(seen.items()):
        if sense not in by_name and sense.startswith((f"{lemma}.", f"{lemma}_")) and sense[-2:].isdigit():
            roles = {label: "" for label, count in counts.items() if label != "all" and count >= counts["all"] / 50}
            unknown: dict[str, Any] = {"verbnet": [], "thematic": {}, "framenet": []}
            rolesets.append({"roleset": sense, "verbs": [sense.rpartition(".")[0]], "roles": roles} | unknown)


def _names_in(by_class: dict[str, str]) -> list[str]:
    """The thematic names of one role. Those of VerbNet's classes go before a guess."""
    names = [name for key, name in by_class.items() if _CLASS.match(key)] or list(by_class.values())
    return [re.sub(r"[- ]", "_", name) for name in names if name not in _NO_THEMATIC_ROLE]


def _cell(roleset: dict[str, Any], class_names: dict[str, str], spellings: dict[str, str]) -> str:
    roles = []
    for label, tag in sorted(roleset["roles"].items()):
        if match := _NUMBERED.fullmatch(label):
            names = Counter(spellings[name] for name in _names_in(roleset["thematic"].get(label, {})))
            roles.append(":".join([f"{match[1]}{tag}", *(name for name, _ in names.most_common(1))]))
    # A subclass counts as its class, and a bare number gets its name.
    matches = [match for name in roleset["verbnet"] if (match := _CLASS.match(name))]
    classes = {match[0] if match[1] else class_names.get(match[2], "") for match in matches} - {""}
    return "|".join([roleset["roleset"], " ".join(roles), " ".join(sorted(classes)), " ".join(roleset["framenet"])])


def uses_table(folder: Path) -> str:
    """Leaves out genres, modifiers and light verbs."""
    totals: Counter[tuple[str, str]] = Counter()
    patterns: defaultdict[tuple[str, str], Counter[str]] = defaultdict(Counter)
    for line in lines_in(folder / "uses.tsv.gz")[1:]:
        lemma, sense, voice, before, after, _, count = line.split("\t")
        if sense.endswith("LV"):
            continue
        totals[lemma, sense] += int(count)
        if (phrases := as_in_the_active(voice, before.split(), after.split())) is not None:
            patterns[lemma, sense][",".join([voice[0], *map("".join, phrases)])] += int(count)
    rows: defaultdict[str, list[str]] = defaultdict(list)
    for (lemma, sense), total in sorted(totals.items()):
        spelled = " ".join(f"{pattern}={count}" for pattern, count in sorted(patterns[lemma, sense].items()))
        rows[lemma].append(f"{sense}|{total}|{spelled}")
    lines = ["\t".join([lemma, *cells]) + "\n" for lemma, cells in rows.items()]
    return f"# How people labelled each sense in PropBank's other corpora; {CREDITS}{''.join(lines)}"


def as_in_the_active(voice: str, before: list[str], after: list[str]) -> list[Phrase] | None:
    """Returns the subject and the arguments, or None if one was put in front, since its kind is then unknown."""
    first = [match[1] for label in before if (match := _NUMBERED.fullmatch(label))]
    phrases = []
    for category, _, label in (each.partition(":") for each in after):
        kind, match = _KINDS.get(category, category), _NUMBERED.fullmatch(label)
        if kind in _KNOWN_KINDS and (match or kind == "PRT"):
            phrases.append((kind, match[1] if match and kind != "PRT" else "-"))
    if len(first) > 1:
        return None
    subject = [("SBJ", number) for number in first]
    if voice == "passive":
        subject = [("SBJ", "0")] if ("PP", "0") in phrases else []
        phrases = [("NP", number) for number in first] + [each for each in phrases if each != ("PP", "0")]
    return subject + _with_small_clause(phrases, subject)


def _with_small_clause(phrases: list[Phrase], subject: list[Phrase]) -> list[Phrase]:
    """Spells an object with its predicate as SUB and S, whether people gave them one role or two."""
    objects = [each for each in phrases if each[0] == "NP"][:1]
    for place, (kind, number) in enumerate(phrases):
        rest = phrases[:place] + phrases[place + 1 :]
        if objects and (kind in ("S", "ADJP") or (kind in ("TO", "ING") and objects[0][1] == number)):
            rest.remove(objects[0])
            return [("SUB", objects[0][1]), ("S", number), *rest]
        if kind == "S":
            return [("ADJP", number), *rest] if ("SBJ", number) in subject else [("SUB", number), ("S", number), *rest]
    return phrases
