"""A weighted sum of a matrix's rows as vector instructions, where `branching` spends its time.

numba does not vectorise loops this short, and a call to BLAS costs more than the sum.
"""

from typing import Any

from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic

WIDTH = 32
"""How many columns are summed at once. Rows are padded to a multiple of this."""

_ROW = ir.VectorType(ir.FloatType(), WIDTH)
_LANE = ir.IntType(32)
_FUSED = ("contract",)


@intrinsic  # type: ignore[untyped-decorator]
def sum_rows(_context: Any, total: Any, weights: Any, matrix: Any, count: Any, start: Any) -> Any:
    """In compiled code: ``total = weights[:count] @ matrix[:count]``, in columns from `start`.

    The arrays are contiguous, and hold float32.
    """

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> None:
        sums, factors, rows = (
            context.make_array(kind)(context, builder, array)
            for kind, array in zip(signature.args[:3], arguments[:3], strict=True)
        )
        stride = builder.extract_value(rows.shape, 1)

        def row(array: Any, offset: Any) -> Any:
            first = builder.gep(array.data, [builder.add(offset, arguments[4])])
            return builder.bitcast(first, _ROW.as_pointer())

        running = cgutils.alloca_once_value(builder, _ROW(None))
        with cgutils.for_range(builder, arguments[3]) as loop:
            weight = builder.load(builder.gep(factors.data, [loop.index]))
            lone = builder.insert_element(_ROW(None), weight, _LANE(0))
            repeated = builder.shuffle_vector(lone, lone, ir.VectorType(_LANE, WIDTH)(None))
            entries = builder.load(row(rows, builder.mul(loop.index, stride)), align=4)
            term = builder.fmul(repeated, entries, flags=_FUSED)
            builder.store(builder.fadd(builder.load(running), term, flags=_FUSED), running)
        builder.store(builder.load(running), row(sums, stride.type(0)), align=4)

    return types.void(total, weights, matrix, types.intp, types.intp), generate
