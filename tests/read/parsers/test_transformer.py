"""`parse --spacy trf`, on spaCy's published model."""

import os
import signal
import sys
from importlib.util import find_spec

import pytest
from helpers import output, run

from ptb_args.core import workers
from ptb_args.read.parsers import batching, spacy_models

# The last is longer than the model's window, so its pieces are read in overlapping spans.
LINES = ["The keeper gave the owl a mouse.", "Go!", "She said that it was hungry, but nobody believed her."]
LINES += ["We saw " + ", ".join(f"{n} grey herons" for n in range(2, 50)) + " and a seal."]
TEXT = "\n".join(LINES)


@pytest.fixture(scope="module")
def plain():
    """The model as spaCy itself runs it."""
    if not all(map(find_spec, ("spacy_curated_transformers", "en_core_web_trf"))):
        (pytest.fail if os.environ.get("REQUIRE_MODELS") else pytest.skip)("no en_core_web_trf to test with")
    import spacy

    return spacy.load("en_core_web_trf", exclude=["ner", "lemmatizer"])


@pytest.fixture
def transformer(plain):
    from ptb_args.read.parsers import transformer

    return transformer


@pytest.fixture
def model(plain):
    """The plain pipeline, which gets its own encoder back afterwards."""
    inner = plain.get_pipe("transformer").model.get_ref("transformer").shims[0]._model
    encoder = inner.curated_encoder
    yield plain
    inner.curated_encoder = encoder


@pytest.fixture
def without_bfloat16(monkeypatch):
    monkeypatch.setenv("ONEDNN_MAX_CPU_ISA", "AVX2")


def analysis(nlp, lines):
    return [(token.tag_, token.head.i, token.dep_) for document in nlp.pipe(lines) for token in document]


def states(nlp, lines=LINES):
    return [document._.trf_data.last_hidden_layer_state.data.copy() for document in nlp.pipe(lines)]


@pytest.mark.parametrize(("precision", "tolerance"), [("float32", 1e-4), ("bfloat16", 0.02), ("int8", 0.08)])
def test_our_encoder_computes_what_spacys_does(model, transformer, monkeypatch, precision, tolerance):
    if precision not in transformer.precisions(exact=False):
        pytest.skip(f"this processor has no {precision}")
    monkeypatch.setattr(transformer, "precisions", lambda exact: [precision])
    parses, before = analysis(model, LINES[:3]), states(model)
    assert transformer.speed_up(model, exact=False) == precision
    assert max(abs(old - new).mean() for old, new in zip(before, states(model), strict=True)) < tolerance
    assert analysis(model, LINES[:3]) == parses


def test_in_8_bits_a_sentence_does_not_depend_on_its_neighbours(model, transformer, without_bfloat16):
    assert transformer.speed_up(model, exact=False) == "int8"
    together, backwards = states(model), states(model, LINES[::-1])[::-1]
    alone = [states(model, [line])[0] for line in LINES]
    assert all((a == b).all() and (a == c).all() for a, b, c in zip(together, backwards, alone, strict=True))


def test_a_layer_in_8_bits_survives_huge_channels_and_empty_rows(transformer):
    import torch

    from ptb_args.read.parsers.integers import IntegerLinear

    torch.manual_seed(0)
    layer, rows = torch.nn.Linear(64, 8), torch.randn(40, 64)
    rows[:, 3] *= 100
    rows[-1] = 0
    with torch.no_grad():
        layer.weight[:, 3] /= 100
        errors = (IntegerLinear(layer)(rows) - layer(rows)).abs()
    assert errors.max() < 0.05
    assert errors[-1].max() == 0
    assert os.environ["ORT_DISABLE_TELEMETRY"] == "1"


@pytest.mark.parametrize(
    ("machine", "has_bfloat16", "ceiling", "exact", "expected"),
    [
        ("x86_64", True, "", False, ["bfloat16", "int8", "float32"]),
        ("AMD64", False, "", False, ["int8", "float32"]),
        ("x86_64", True, "avx2", False, ["int8", "float32"]),
        ("x86_64", True, "", True, ["float32"]),
        ("arm64", False, "", False, []),
    ],
)
def test_the_processor_chooses(transformer, monkeypatch, machine, has_bfloat16, ceiling, exact, expected):
    monkeypatch.setattr("platform.machine", lambda: machine)
    monkeypatch.setattr("torch.cpu.get_capabilities", lambda: {"avx512_bf16": has_bfloat16})
    monkeypatch.setenv("ONEDNN_MAX_CPU_ISA", ceiling)
    assert transformer.precisions(exact) == expected


def test_an_older_pytorch_takes_8_bits(transformer, monkeypatch):
    monkeypatch.delattr("torch.cpu.get_capabilities")
    assert transformer.precisions(exact=False)[0] == "int8"


@pytest.mark.parametrize(
    ("fault", "left"), [("lacks ONNX Runtime", "float32"), ("lacks oneDNN too", None), ("computes wrongly", None)]
)
def test_what_does_not_serve_us_is_passed_over(model, transformer, without_bfloat16, monkeypatch, fault, left):
    def without_onednn(*arguments):
        raise RuntimeError("MKL-DNN build is disabled")

    parses = analysis(model, LINES[:3])
    with monkeypatch.context() as broken:
        if fault == "computes wrongly":
            broken.setattr("torch.nn.functional.scaled_dot_product_attention", lambda query, key, value: query)
        else:
            broken.delitem(sys.modules, "ptb_args.read.parsers.integers", raising=False)
            broken.setitem(sys.modules, "onnxruntime", None)
        if fault == "lacks oneDNN too":
            broken.setattr("torch.Tensor.to_mkldnn", without_onednn)
        assert transformer.speed_up(model, exact=False) == left
    assert analysis(model, LINES[:3]) == parses


def test_a_stopped_parse_goes_on_only_in_its_own_precision(transformer, without_bfloat16, monkeypatch, write):
    monkeypatch.setattr(batching, "_WINDOW", 30)
    monkeypatch.setattr(spacy_models._kept, "model", None, raising=False)
    text = write("\n".join(LINES[:3]), "a.txt")
    command = ["parse", text, "--spacy", "trf", "--lines", "--jobs", 1, "-o", saved := text.with_suffix(".conllu")]

    def stop_after_a_window():
        with monkeypatch.context() as stopping:
            stopping.setattr(batching, "_comments", lambda *arguments: signal.default_int_handler(0, None))
            assert run(*command).exit_code == 130

    stop_after_a_window()
    assert "going on" in run(*command).stderr
    assert saved.read_text() == output(*command[:-2])
    assert "3.8.0 int8\n" in saved.read_text()
    stop_after_a_window()
    assert "another precision, so we start anew" in run(*command, "--exact").stderr
    assert "3.8.0 float32\n" in saved.read_text()


def test_the_command_names_its_parser_and_gives_the_same_for_any_jobs(transformer, monkeypatch):
    monkeypatch.setattr(batching, "_WINDOW", 30)
    one, two = (output("parse", "-", "--spacy", "trf", "--lines", "--jobs", n, input=TEXT) for n in (1, 2))
    assert one == two
    precision = transformer.precisions(exact=False)[0]
    assert f"# meta::parser = en_core_web_trf 3.8.0 {precision}\n" in one
    assert "give\tNP//NP//" in output("lexicon", "-", "--detail", "coarse", "-f", "tsv", input=one)


def test_without_a_gpu_the_error_has_the_remedy(nlp):
    if find_spec("cupy"):
        pytest.skip("there may be a GPU")
    done = run("parse", "-", "--spacy", "sm", "--gpu", input="She left.")
    assert (done.exit_code, "leave out --gpu" in done.stderr) == (1, True)


def test_a_worker_with_another_precision_is_refused(nlp):
    parser = batching.SpacyParser(spacy_models.Model("en_core_web_sm"), "en_core_web_sm 3.8.0 bfloat16", 300)
    with pytest.raises(ValueError, match="--exact"):
        parser([("She left.", "text")])


@pytest.mark.parametrize(("cores", "gigabytes", "jobs"), [(8, 7, 2), (2, 64, 2), (8, 1, 1)])
def test_workers_are_chosen_by_cores_and_memory(monkeypatch, write, cores, gigabytes, jobs):
    free = write(f"MemTotal: 99999999 kB\nMemAvailable: {gigabytes << 20} kB\n", "meminfo")
    monkeypatch.setattr(workers, "_MEMORY_FILES", [(free, *workers._MEMORY_FILES[0][1:])])
    monkeypatch.setattr(workers, "all_cores", lambda: cores)
    assert workers.workers_that_fit(3 << 30) == jobs
