"""`parse --spacy trf`, on spaCy's published model."""

import copy
import os
from importlib.util import find_spec

import pytest
from helpers import output, run

from ptb_args import workers
from ptb_args.parsers import batching, spacy_models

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
    from ptb_args.parsers import transformer

    return transformer


@pytest.fixture
def component(plain):
    """The plain model's transformer, which gets its own encoder back afterwards."""
    model = plain.get_pipe("transformer").model.get_ref("transformer").shims[0]._model
    encoder = model.curated_encoder
    yield plain.get_pipe("transformer")
    model.curated_encoder = encoder


def analysis(nlp, lines):
    return [(token.tag_, token.head.i, token.dep_) for document in nlp.pipe(lines) for token in document]


def states(nlp):
    return [document._.trf_data.last_hidden_layer_state.data for document in nlp.pipe(LINES)]


@pytest.mark.parametrize(("exact", "tolerance"), [(True, 1e-4), (False, 0.02)])
def test_our_encoder_computes_what_spacys_does(plain, component, transformer, exact, tolerance):
    parses, before = analysis(plain, LINES[:3]), copy.deepcopy(states(plain))
    precision = "bfloat16" if transformer.has_fast_bfloat16() and not exact else "float32"
    assert transformer.speed_up(component, exact) == precision
    assert max(abs(old - new).mean() for old, new in zip(before, states(plain), strict=True)) < tolerance
    assert analysis(plain, LINES[:3]) == parses


def test_a_processor_without_bfloat16_gets_no_emulation(component, transformer, monkeypatch):
    monkeypatch.setattr("torch.cpu.get_capabilities", lambda: {"avx512_f": True, "avx512_bf16": False})
    assert transformer.speed_up(component, exact=False) == "float32"
    monkeypatch.setattr("torch.cpu.get_capabilities", lambda: {"avx512_bf16": True})
    assert transformer.has_fast_bfloat16()
    monkeypatch.setenv("ONEDNN_MAX_CPU_ISA", "avx2")
    assert not transformer.has_fast_bfloat16()


@pytest.mark.parametrize("fault", ["lacks oneDNN", "computes something else"])
def test_a_pytorch_that_does_not_serve_us_leaves_the_model_whole(plain, component, transformer, monkeypatch, fault):
    def without_onednn(*arguments):
        raise RuntimeError("MKL-DNN build is disabled")

    parses = analysis(plain, LINES[:3])
    if fault == "lacks oneDNN":
        monkeypatch.setattr("torch.Tensor.to_mkldnn", without_onednn)
    else:
        monkeypatch.setattr("torch.nn.functional.scaled_dot_product_attention", lambda query, key, value: query)
    assert transformer.speed_up(component, exact=False) is None
    assert analysis(plain, LINES[:3]) == parses


def test_the_command_names_its_parser_and_gives_the_same_for_any_jobs(transformer, monkeypatch):
    monkeypatch.setattr(batching, "_WINDOW", 30)
    one, two = (output("parse", "-", "--spacy", "trf", "--lines", "--jobs", n, input=TEXT) for n in (1, 2))
    assert one == two
    precision = "bfloat16" if transformer.has_fast_bfloat16() else "float32"
    assert f"# meta::parser = en_core_web_trf 3.8.0 {precision}\n" in one
    assert "give\tNP//NP//" in output("lexicon", "-", "--detail", "coarse", "-f", "tsv", input=one)
    assert "3.8.0 float32\n" in output("parse", "-", "--spacy", "trf", "--exact", input=LINES[0])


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
