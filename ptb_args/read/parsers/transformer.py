"""Runs the transformer of spaCy's `trf` faster on a CPU, with the same weights.

Nine tenths of a parse with `trf` is the multiplication of matrices. spaCy pads each sentence to the longest of its
batch and multiplies in 32 bits. Here the sentences lie end to end without padding, and are multiplied in a smaller
precision: `bfloat16` where the processor has instructions for that, and otherwise `int8`. All else stays in 32 bits.

This module imports PyTorch, so it is itself imported only for a pipeline that has a transformer.
"""

import os
import platform
import re
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any

import torch
from torch.nn import functional

from ptb_args.core.release import sample_path

# oneDNN compiles a kernel for each number of rows that it meets, so we round that number up to a multiple of this.
_ROWS = 16
# These values of oneDNN's own setting forbid it the instructions for bfloat16.
_WITHOUT_BFLOAT16 = ("SSE41", "AVX", "AVX2", "AVX2_VNNI", "AVX2_VNNI_2", "AVX512_CORE", "AVX512_CORE_VNNI")
# Two sequences of word pieces, of which the second is padded, on which we compare our encoder with spaCy's.
_TRIAL = [[0, 100, 200, 300, 2], [0, 400, 2]]
_LEAST_COSINE = 0.98
_TOKEN = re.compile(r"\((?!-NONE-)[^\s()]+ ([^\s()]+)\)")
MakeLinear = Callable[[Any], Callable[[Any], Any]]  # From a linear layer of PyTorch to ours.


def precisions(exact: bool) -> list[str]:
    """Returns the precisions that suit this processor, the fastest first."""
    if platform.machine().lower() not in ("x86_64", "amd64"):
        return []  # We have measured our encoder only there.
    if exact:
        return ["float32"]
    return ["bfloat16", "int8", "float32"] if _has_fast_bfloat16() else ["int8", "float32"]


def _has_fast_bfloat16() -> bool:
    """Whether the processor multiplies in bfloat16 itself. oneDNN's emulation would be slower than 32 bits."""
    ceiling = os.environ.get("ONEDNN_MAX_CPU_ISA") or os.environ.get("DNNL_MAX_CPU_ISA") or ""
    if ceiling.upper() in _WITHOUT_BFLOAT16 or not hasattr(torch.cpu, "get_capabilities"):
        return False
    return bool(torch.cpu.get_capabilities().get("avx512_bf16"))


class _Linear:
    """A linear layer whose weights are in oneDNN's hands."""

    def __init__(self, layer: Any, precision: Any) -> None:
        self._precision = precision
        self._weight = layer.weight.detach().to_mkldnn(precision)
        self._bias = layer.bias.detach().to_mkldnn()

    def __call__(self, rows: Any) -> Any:
        return functional.linear(rows.to_mkldnn(self._precision), self._weight, self._bias).to_dense()


class _Layer:
    """One layer of BERT or RoBERTa, over sentences that lie end to end."""

    def __init__(self, layer: Any, linear: MakeLinear) -> None:
        self._heads = layer.mha.num_heads
        self._before_attention = linear(layer.mha.input)
        self._after_attention = linear(layer.mha.output)
        self._first_norm = layer.attn_output_layernorm
        self._widen = linear(layer.ffn.intermediate)
        self._activation = layer.ffn.activation
        self._narrow = linear(layer.ffn.output)
        self._second_norm = layer.ffn_output_layernorm

    def __call__(self, rows: Any, lengths: list[int]) -> Any:
        attended = self._attend(self._before_attention(rows).float(), lengths)
        rows = self._first_norm(rows + self._after_attention(attended))
        return self._second_norm(rows + self._narrow(self._activation(self._widen(rows))))

    def _attend(self, projected: Any, lengths: list[int]) -> Any:
        """Each piece looks only at its own sentence."""
        # The axes become: query, key or value; a batch of one; the head; the piece; the head's own width.
        by_head = projected.view(len(projected), 3, 1, self._heads, -1).permute(1, 2, 3, 0, 4)
        sentences = by_head.split(lengths, dim=3)
        attended = [functional.scaled_dot_product_attention(*each)[0].transpose(0, 1) for each in sentences]
        return torch.cat(attended).flatten(1)


class _Encoder(torch.nn.Module):  # type: ignore[misc]
    """It takes the place of the encoder of curated-transformers, and gives only the last layer's states."""

    def __init__(self, encoder: Any, linear: MakeLinear) -> None:
        super().__init__()
        self.embeddings = encoder.embeddings
        self._padding = encoder.padding_idx
        self._layers = [_Layer(each, linear) for each in encoder.layers]
        self.eval()

    def forward(self, pieces: Any, mask: None = None, types: None = None) -> Any:
        from curated_transformers.models.output import PyTorchTransformerOutput

        is_piece = pieces != self._padding
        embedded = self.embeddings(pieces)
        rows = embedded[is_piece]
        count, spare = len(rows), -len(rows) % _ROWS
        rows = functional.pad(rows, (0, 0, 0, spare))
        lengths = [length for length in (*is_piece.sum(dim=1).tolist(), spare) if length]
        for layer in self._layers:
            rows = layer(rows, lengths)
        states = torch.zeros_like(embedded)
        states[is_piece] = rows[:count]
        return PyTorchTransformerOutput(embedding_output=embedded, layer_hidden_states=[states])


def speed_up(nlp: Any, exact: bool) -> str | None:
    """Puts our encoder into a pipeline's transformer, and returns its precision.

    A precision is passed over if a library lacks what it needs, or if it does not compute what spaCy does. If none is
    left, or the transformer is of another build, it stays as it is and the result is None.
    """
    component = nlp.get_pipe("transformer")
    for precision in precisions(exact):
        with suppress(Exception), torch.no_grad():  # ONNX Runtime's errors have no common class below this one.
            if component.all_layer_outputs:
                return None
            # Thinc's manual gives this as the way to the PyTorch model inside one of its layers.
            model = component.model.get_ref("transformer").shims[0]._model.eval()
            ours = _our_encoder(nlp, model.curated_encoder, precision)
            if _least_cosine(ours, model.curated_encoder) > _LEAST_COSINE:
                model.curated_encoder = ours
                return precision
    return None


def _our_encoder(nlp: Any, theirs: Any, precision: str) -> _Encoder:
    if precision != "int8":
        return _Encoder(theirs, partial(_Linear, precision=getattr(torch, precision)))
    from ptb_args.read.parsers.integers import IntegerLinear

    ours = _Encoder(theirs, IntegerLinear)
    # This first batch sets the scales. It is always the same, so that no parse depends on what came before it.
    ours(_padded(_pieces_of_sample(nlp), theirs.padding_idx))
    return ours


def _pieces_of_sample(nlp: Any) -> list[list[int]]:
    """The word pieces of each sentence in our sample of trees."""
    trees = Path(sample_path()).read_text(encoding="utf-8").split("\n(")[1:]
    documents = [nlp.make_doc(" ".join(_TOKEN.findall(tree))) for tree in trees]
    encoder = nlp.get_pipe("transformer").model.get_ref("piece_encoder")
    return [pieces.dataXd.tolist() for pieces in encoder.predict(documents)]


def _padded(sequences: list[list[int]], padding: int) -> Any:
    return torch.nn.utils.rnn.pad_sequence(list(map(torch.tensor, sequences)), batch_first=True, padding_value=padding)


def _least_cosine(ours: Any, theirs: Any) -> float:
    """How far the two encoders agree on the piece where they agree least."""
    pieces = _padded(_TRIAL, theirs.padding_idx)
    first, second = (each(pieces).all_outputs[-1][pieces != theirs.padding_idx] for each in (ours, theirs))
    return float(functional.cosine_similarity(first, second).min())
