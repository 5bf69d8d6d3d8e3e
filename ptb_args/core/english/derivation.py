"""From a noun or adjective to the verb that it comes from: reliance, reliant → rely."""

from functools import lru_cache

from ptb_args.core.english.lemmas import word_classes

_IRREGULAR = dict(
    pair.split(":")
    for pair in (
        "advice:advise analysis:analyze belief:believe choice:choose complaint:complain death:die gift:give "
        "growth:grow knowledge:know loss:lose proof:prove receipt:receive relief:relieve response:respond sale:sell "
        "speech:speak success:succeed theft:steal thought:think flight:fly emphasis:emphasize criticism:criticize "
        "defense:defend comparison:compare apology:apologize pursuit:pursue"
    ).split()
)
# An ending, and what may stand in its place in the verb.
_ENDINGS = [
    (ending, [each.strip("-") for each in stems.split()])
    for ending, stems in {
        "ication": "y icate",
        "ation": "ate e -",
        "ition": "e - it ire",
        "ption": "pt be me ive",
        "ction": "ct ce",
        "ution": "ute ve",
        "ssion": "ss t de",
        "sion": "de se d t",
        "tion": "t te",
        "ment": "- e",
        "iance": "y",
        "iant": "y",
        "ance": "- e ate",
        "ence": "- e",
        "ency": "- e",
        "ant": "- e",
        "ent": "- e",
        "ure": "e -",
        "age": "e -",
        "ial": "y",
        "al": "e -",
        "ery": "er",
        "ive": "- e",
        "ful": "-",
        "ing": "- e",
        "ed": "- e",
        "er": "- e",
        "or": "- e",
    }.items()
]


@lru_cache(1 << 14)
def verb_behind(lemma: str) -> tuple[str, str]:
    """The verb and the ending that shows it, which is empty for *attack*. Both are empty if there is no verb."""
    lemma = lemma.rpartition("-")[2]
    if lemma in _IRREGULAR:
        return _IRREGULAR[lemma], "tion"
    for ending, stems in _ENDINGS:
        base = lemma.removesuffix(ending)
        if base != lemma and len(base) > 2:
            undoubled = [base[:-1]] if base[-1] == base[-2] else []
            for verb in [base + stem for stem in stems] + undoubled:
                if "VERB" in word_classes(verb):
                    return verb, ending
    return (lemma, "") if "VERB" in word_classes(lemma) else ("", "")
