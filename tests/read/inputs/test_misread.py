"""Input that could be misread in silence is read rightly, or named with a remedy."""

import bz2
import io
import lzma
import subprocess
import tracemalloc
import zipfile

import nltk
import pandas
import pytest
from helpers import SAMPLE, arcs, clause, output, run

import ptb_args
from ptb_args.read.inputs.files import find_sources
from ptb_args.read.inputs.texts import TextReader

TREE = (clause("hunt/VBP (NP mice/NNS)", "Owls/NNS") + "\n").encode()
PACKERS = pytest.mark.parametrize(("ending", "pack"), [("bz2", bz2.compress), ("xz", lzma.compress)])


def texts(path, **options):
    warnings = []
    stretches = list(TextReader(warnings.append, lambda note: None, **options).stretches(find_sources([path])))
    return [each.text.strip() for each in stretches], [dict(each.document.meta) for each in stretches], warnings


@PACKERS
@pytest.mark.parametrize("padding", [b"", b"\0" * 8, b"\0" * 200_000], ids=["plain", "padded", "long padding"])
def test_every_stream_of_a_packed_file_is_read(write, ending, pack, padding):
    path = write((pack(TREE) + padding) * 3 + pack(b"") + pack(TREE * 3000), f"a.mrg.{ending}")
    assert len(list(ptb_args.read_trees(path).records())) == 3003


@PACKERS
@pytest.mark.parametrize("damage", ["header", "inside", "cut", "junk"])
def test_a_damaged_later_stream_is_an_error(write, ending, pack, damage):
    good = pack(TREE)
    bad = {"header": b"?" + good[1:], "inside": good[:30] + b"????" + good[34:], "cut": good[:-9], "junk": b"junk"}
    done = run("count", write(good + bad[damage] + (b"" if damage == "cut" else good), f"a.mrg.{ending}"))
    assert (done.exit_code, f"damaged or truncated {ending} file" in done.stderr) == (1, True)


@PACKERS
def test_memory_stays_flat_for_many_streams(write, ending, pack):
    def peak(streams):
        (source,) = find_sources([write(pack(TREE * 2000) * streams, f"a.mrg.{ending}")])
        tracemalloc.start()
        with source.open() as stream:
            assert sum(map(len, iter(lambda: stream.read(1 << 16), b""))) == streams * 2000 * len(TREE)
        most = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        return most

    assert peak(200) < 1.5 * peak(5)


@pytest.mark.parametrize("opening", ["\n##4000161 ", "##4000161\n", "@@4000161\n", "##12 "])
def test_coca_with_any_opening(write, opening):
    found, meta, _ = texts(write(f"{opening}She left . They sent @ @ @ @ @ it . <p> We rowed .\n", "a.txt"))
    assert (found, meta[0]["doc"]) == (["She left .", "We rowed ."], opening.strip("#@ \n"))


def test_a_heading_is_not_coca(write):
    assert texts(write("##2020 was wet\n\nWe rowed.\n", "a.txt"))[0][0].startswith("##2020")


@pytest.mark.parametrize(
    "element",
    ['<script src="a.js"/>', "<title/>", "<TEXTAREA />", '<div hidden="a>b"/>', '<script>f("<script/>", 1)</script>'],
)
def test_an_element_that_closes_itself_hides_nothing(write, element):
    page = f"<html><body><p>She ran.</p>{element}<p>He<br/>slept.</p></body></html>"
    assert [" ".join(text.split()) for text in texts(write(page, "a.xhtml"))[0]] == ["She ran.", "He slept."]


def test_a_blank_line_between_two_chunks_ends_no_sentence(write):
    text = "[ Ann/NNP ]\ngave/VBD \n[ the/DT owl/NN ]\n\n[ a/DT mouse/NN ]\n./. \n\n[ The/DT end/NN ]\n\n======\n\n[ Bo/NNP ]\nleft/VBD\n"
    assert texts(write(text, "a.pos"))[0] == ["Ann gave the owl a mouse .", "The end", "Bo left"]


def test_numbered_words_are_read_if_they_are_in_order():
    assert ptb_args.parse_tree("(S (NP (NNS 0=Owls)) (VP (VBP 1=hunt) (NP (CD 2=1=1))))").tokens() == [
        "Owls",
        "hunt",
        "1=1",
    ]
    assert ptb_args.parse_tree("(S (NP (CD 1=1)) (VP (VBZ holds)))").tokens() == ["1=1", "holds"]
    with pytest.raises(ptb_args.InputError, match="out of order"):
        ptb_args.parse_tree("(S (VP (VB 0=Wake) (PRT (RP 2=up))) (NP (PRP 1=him)))")


def test_trees_with_spaces_inside_their_brackets(write):
    spaced = SAMPLE.read_text().partition("\n")[2].replace("(", "( ").replace(")", " )")
    assert output("frames", write(spaced, "sample.mrg"), "--explain") == output("frames", SAMPLE, "--explain")
    assert ptb_args.parse_tree("( ( S ( NP ( NNS Owls ) ) ( VP ( VBP hunt ) ) ) )").tokens() == ["Owls", "hunt"]


OTHER_FORMS = {
    "CCG": "ID=a.1 PARSER=GOLD NUMPARSE=1\n(<T S[dcl] 1 2> (<L N NNS NNS Owls N>) (<L S\\NP VBP VBP hunt S\\NP>) )\n",
    "CGEL": '# text = Owls hunt\n(Clause\n    :Subj (NP\n        :Head (N :t "owls"))\n    :Head (V :t "hunt"))\n',
    "NEGRA": "%% a comment\n#BOS 1\nOwls\tNNS\t--\t--\t500\nhunt\tVBP\t--\tHD\t500\n#500\tS\t--\t--\t0\n#EOS 1\n",
    "TIGER": '<corpus><body><s><graph root="a"><terminals><t word="Owls" pos="NNS"/></terminals></graph></s></body></corpus>',
    "square brackets": "[S [NP [NNS Owls]] [VP [VBP hunt]]]\n",
    "Trankit": '{"text":"Row","sentences":[{"tokens":[{"id":1,"text":"Row","head":0,"deprel":"root"}]}]}',
}


@pytest.mark.parametrize("name", OTHER_FORMS)
def test_a_form_without_a_reader_is_named_by_every_command(write, name):
    path = write(OTHER_FORMS[name], "a.txt")
    done = run("lexicon", path)
    assert (done.exit_code, name in done.stderr) == (1, True)
    with pytest.raises(ptb_args.InputError, match=name):
        texts(path)


@pytest.mark.parametrize(
    ("name", "result"), [("square brackets", "(S (NP (NNS Owls)) (VP (VBP hunt)))\n"), ("CGEL", "Owls hunt\n")]
)
def test_the_remedies_for_the_shell_work(write, name, result):
    path = write(OTHER_FORMS[name], "a.txt")
    remedy = run("lexicon", path).stderr.rpartition("with: ")[2].partition("|")[0]
    assert subprocess.check_output(remedy.replace("FILE", str(path)), shell=True, text=True) == result


def test_a_docbin_is_read_as_its_documents_are(nlp, tmp_path):
    from spacy.tokens import DocBin

    documents = list(nlp.pipe(["She gave me a pen.\n\nI  lost it.", "", "Owls rely on it."]))
    DocBin(docs=documents).to_disk(path := tmp_path / "a.spacy")
    expected = ptb_args.build_lexicon(documents).rows()
    assert len(expected) == 3
    assert ptb_args.build_lexicon(ptb_args.read_trees(path)).rows() == expected
    assert ptb_args.build_lexicon(DocBin(docs=documents)).rows() == expected
    DocBin(docs=[nlp.make_doc("Owls hunt.")]).to_disk(path)
    assert "holds no parses" in run("lexicon", path).stderr


@pytest.mark.parametrize("title", ["", "Speakers, by age\n"])
def test_metadata_with_decimal_commas(write, title):
    table = write(f"{title}name;age\na;3,5\nb;2,5\n", "about.csv")
    assert texts(write("We rowed.", "a.txt"), metadata=str(table))[1][0]["age"] == "3,5"


def test_two_columns_of_one_name_are_both_kept(write):
    done = run(
        "count", write(f"tree,age,age\n{TREE.decode().strip()},5,30\n", "a.csv"), "--by", "age,age_2", "-f", "csv"
    )
    assert (done.stdout.split("\n")[1][:7], "a later one is called age_2" in done.stderr) == ("5,30,1,", True)
    for path, options in [
        (write("text,age,age\nWe rowed.,5,30\n", "b.csv"), {}),
        (write("We rowed.", "a.txt"), {"metadata": str(write("name,age,age\na,5,30\n", "about.csv"))}),
    ]:
        _, (meta,), (warning,) = texts(path, **options)
        assert (meta["age"], meta["age_2"], "age_2" in warning) == ("5", "30", True)


def test_a_blank_cell_of_the_metadata_can_be_asked_for(nlp, write):
    table, folder = write("name,L1\na,\nb,Dutch\n", "about.csv"), write("We rowed.", "texts/a.txt").parent
    write("We sailed.", "texts/b.txt")
    parses = ptb_args.parse_text(folder, metadata=table)
    assert list(ptb_args.build_lexicon(parses, where="L1=")) == ["row"]


def test_parquet_gets_no_warning_about_its_encoding(tmp_path):
    pandas.DataFrame({"text": ["We rowed.", "Caf\u00e9s shut."]}).to_parquet(path := tmp_path / "a.parquet")
    found, _, warnings = texts(path)
    assert (found, warnings) == (["We rowed.", "Caf\u00e9s shut."], [])


def test_a_name_in_an_archive_of_linuxs_zip(write):
    with zipfile.ZipFile(archive := io.BytesIO(), "w") as writing:
        writing.writestr("cafXX.mrg", TREE)
    path = write(archive.getvalue().replace(b"cafXX", "caf\u00e9".encode()), "a.zip")
    assert ptb_args.read_trees(path)[0].id == "caf\u00e9-1"


def test_a_list_of_trees_is_judged_as_their_file_is(write):
    """By itself, a tree with neither traces nor rare tags could be a parser's."""
    trees = [*map(str, ptb_args.read_trees(SAMPLE)), clause("waited/VBD (PP in/IN (NP the/DT rain/NN))")]
    in_file = ptb_args.build_lexicon(ptb_args.read_trees(write("\n".join(trees)))).rows()
    assert ptb_args.build_lexicon(list(map(nltk.Tree.fromstring, trees))).rows() == in_file
    assert ptb_args.build_lexicon(trees).rows() == in_file
    assert ptb_args.extract_frames(trees[-1])[0].frames == ("",)
    assert "PP(in)" in ptb_args.search(trees, "wait")[-1]["coarse"]


def test_a_restored_tree_keeps_its_metadata():
    (tree,) = ptb_args.read_trees("# genre = news\n" + arcs("Row/VB/ROOT>0"))
    assert ptb_args.restore_tree(tree).metadata == tree.metadata != {}
