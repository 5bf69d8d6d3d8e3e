"""The same sentences in each form of text. A sentence is a list of pairs of a token and its tag."""

import csv
import io
import json
from html import escape


def plain(sentence):
    return " ".join(word for word, _ in sentence).replace(" .", ".").replace(" ,", ",")


def chat(sentences):
    tiers = "".join(f"*MOT:\t&-um {' '.join(word for word, _ in each)}\n%com:\tshe points\n" for each in sentences)
    return f"@UTF8\n@Begin\n@Participants:\tMOT Mother\n{tiers}@End\n"


def vertical(sentences):
    rows = ("".join(f"{word}\t{tag}\t{word.lower()}\n" for word, tag in each) for each in sentences)
    return '<doc genre="news">\n' + "".join(f"<s>\n{each}</s>\n" for each in rows) + "</doc>\n"


def treetagger(sentences):
    return "".join(f"{word}\t{'SENT' if tag == '.' else tag}\t<unknown>\n" for each in sentences for word, tag in each)


def tagged(sign, spelled=str):
    return lambda sentences: "".join(" ".join(f"{w}{sign}{spelled(t)}" for w, t in each) + "\n" for each in sentences)


def tei(sentences):
    body = "".join(f"<p><hi>{escape(plain(each))[:2]}</hi>{escape(plain(each))[2:]}</p>" for each in sentences)
    return f'<?xml version="1.0"?>\n<TEI><teiHeader><title>They sing</title></teiHeader><text>{body}</text></TEI>'


def bnc(sentences):
    words = ("".join(f'<w c5="{t}">{w}</w>' if w.isalpha() else f"<c>{w}</c>" for w, t in each) for each in sentences)
    return "<bncDoc><wtext type='NEWS'>" + "".join(f'<s n="1">{each}</s>\n' for each in words) + "</wtext></bncDoc>"


def newswire(sentences):
    return "<DOC>\n<TEXT>\n" + "".join(f"<P>\n{plain(each)}\n" for each in sentences) + "</TEXT>\n</DOC>\n"


def page(sentences):
    body = "".join(f"<P><I>{plain(each).replace(' ', '</I>&nbsp;', 1)}\n" for each in sentences)
    return f"<!DOCTYPE html><HTML><head><title>They sing</title><script>a<b</script></head><body>{body}"


def subrip(sentences):
    halves = [half for each in sentences for half in (f"- {plain(each[:2])}", f"<i>{plain(each[2:])}</i>")]
    return "".join(f"{n}\n00:00:0{n % 9},000 --> 00:00:09,000\n{half}\n\n" for n, half in enumerate(halves, 1))


def webvtt(sentences):
    cues = "".join(
        f"cue\n00:01.000 --> 00:02.000 align:start\n<v Ann>{plain(each)}\n\nNOTE they sing\n\n" for each in sentences
    )
    return f"WEBVTT\n\nSTYLE\n::cue {{ color: red }}\n\n{cues}"


def table(separator):
    def write(sentences):
        writer = csv.writer(text := io.StringIO(), delimiter=separator, lineterminator="\n")
        writer.writerows([["level", "text"], *(["B1", plain(each)] for each in sentences)])
        return text.getvalue()

    return write


def jsonl(sentences):
    return "".join(json.dumps({"level": 1, "text": plain(each)}) + "\n" for each in sentences)


# Each with the form that it is.
WRITERS = {
    "chat": ("chat", chat),
    "sketch engine": ("vertical", vertical),
    "treetagger": ("vertical", treetagger),
    "treebank": ("tagged", tagged("/")),
    "brown": ("tagged", tagged("/", str.lower)),
    "claws": ("tagged", tagged("_")),
    "tei": ("xml", tei),
    "bnc": ("xml", bnc),
    "newswire": ("xml", newswire),
    "page": ("html", page),
    "subrip": ("subtitles", subrip),
    "webvtt": ("subtitles", webvtt),
    "csv": ("table", table(",")),
    "semicolons": ("table", table(";")),
    "tsv": ("table", table("\t")),
    "jsonl": ("jsonl", jsonl),
}
