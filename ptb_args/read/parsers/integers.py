"""A linear layer that multiplies in 8-bit integers, for a processor that has no bfloat16.

Rounding a whole matrix to one scale changes the analysis of one token in twenty, and this way changes one in a hundred:

- Each token's row has its own scale, and so has each output channel of the weights. A token's result therefore does
  not depend on the other tokens of its batch.
- A few of RoBERTa's input channels are far larger than the rest, and would leave those only a few levels. So part of
  each channel's size is first moved into the weights (SmoothQuant, Xiao et al. 2023).

ONNX Runtime does the work, with standard operators of ONNX alone. PyTorch is retiring its quantized operators, and
their successor `_int_mm` is far slower than 32 bits on a processor without VNNI.
"""

import os
from typing import Any

import numpy
import torch

# ONNX Runtime reports to its maker unless it is told otherwise before it is imported. We send nothing anywhere.
os.environ["ORT_DISABLE_TELEMETRY"] = "1"

import onnx.parser
import onnxruntime

onnxruntime.disable_telemetry_events()  # On Windows, the variable is not enough.

_MOVED = 0.55  # SmoothQuant's exponent: how much of a channel's size goes into the weights.
# The weights take 7 bits. AVX2 adds two products in 16 bits, which would overflow with 8. A processor with VNNI could
# take 8, but it would then give other parses under the same name.
_LARGEST_WEIGHT = 63
_TINY = 1e-5  # The least size of a channel or a row, so that nothing is divided by zero.
_ONLY_ERRORS = 3  # A level of ONNX Runtime's log.

# A row becomes whole numbers from -127 to 127, which are stored with 128 added.
_GRAPH = f"""
<ir_version: 8, opset_import: ["": 17]>
linear (float[tokens, inputs] rows) => (float[tokens, outputs] result)
    <float one = {{1}}, float levels = {{127}}, float tiny = {{{_TINY:f}}}, uint8 zero = {{128}}>
{{
    smooth = Mul(rows, smoothing)
    sizes = Abs(smooth)
    largest = ReduceMax <axes = [1]> (sizes)
    bounded = Max(largest, tiny)
    row_steps = Div(bounded, levels)
    row_factors = Reciprocal(row_steps)
    scaled = Mul(smooth, row_factors)
    rounded = QuantizeLinear(scaled, one, zero)
    sums = MatMulInteger(rounded, weights, zero)
    real_sums = Cast <to = 1> (sums)
    by_channel = Mul(real_sums, channel_steps)
    by_row = Mul(by_channel, row_steps)
    result = Add(by_row, bias)
}}
"""


class IntegerLinear:
    """The first rows that it gets tell it how large each input channel usually is, so they must be a fixed sample."""

    def __init__(self, layer: Any) -> None:
        self._layer = layer
        self._session: Any = None

    def __call__(self, rows: Any) -> Any:
        if self._session is None:
            self._session = _session_with(_tables(self._layer, rows))
            self._layer = None  # Its weights in 32 bits can now be freed.
        (result,) = self._session.run(None, {"rows": rows.numpy()})
        return torch.from_numpy(result)


def _tables(layer: Any, sample: Any) -> dict[str, Any]:
    """The graph's constants, by their names there."""
    weights = layer.weight.detach()  # A row for each output channel.
    moved = _largest(sample, dim=0) ** _MOVED / _largest(weights, dim=0) ** (1 - _MOVED)
    weights = weights * moved
    steps = _largest(weights, dim=1) / _LARGEST_WEIGHT
    rounded = weights.div_(steps[:, None]).round_().to(torch.int8)
    return {"smoothing": 1 / moved, "weights": rounded.T, "channel_steps": steps, "bias": layer.bias.detach()}


def _largest(matrix: Any, dim: int) -> Any:
    return matrix.abs().amax(dim).clamp(min=_TINY)


def _session_with(tables: dict[str, Any]) -> Any:
    model = onnx.parser.parse_model(_GRAPH)
    for name, table in tables.items():
        model.graph.initializer.append(onnx.numpy_helper.from_array(numpy.ascontiguousarray(table), name))
    options = onnxruntime.SessionOptions()
    # With one thread it starts none of its own, so a forked worker can go on with the session.
    options.intra_op_num_threads = 1
    # Otherwise each of the model's 48 sessions would keep all the memory that its largest batch took.
    options.enable_cpu_mem_arena = False
    options.enable_mem_pattern = False
    # Its optimizer can join these operators into one that scales the bias by the row's step too, which is wrong.
    options.graph_optimization_level = onnxruntime.GraphOptimizationLevel.ORT_DISABLE_ALL
    options.log_severity_level = _ONLY_ERRORS
    return onnxruntime.InferenceSession(model.SerializeToString(), options, ["CPUExecutionProvider"])
