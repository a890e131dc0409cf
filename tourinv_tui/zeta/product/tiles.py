"""The product of two 8×8 matrices as vector instructions, where scaling spends its time.

BLAS is three times slower on matrices this small, and numba does not vectorise such short loops.
So the instructions are given to LLVM, which fits them to the processor.
"""

from typing import Any

from llvmlite import ir
from numba import types
from numba.extending import intrinsic

SIDE = 8
AREA = SIDE * SIDE

_ROW = ir.VectorType(ir.FloatType(), SIDE)
_LANE = ir.IntType(32)
_FUSED = ("contract",)


@intrinsic  # type: ignore[untyped-decorator]
def add_product(_context: Any, total: Any, tiles: Any, left: Any, right: Any) -> Any:
    """In compiled code: ``total += tiles[left] @ tiles[right]``, for contiguous float32 arrays."""

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> None:
        sums, entries = (
            context.make_array(kind)(context, builder, array).data
            for kind, array in zip(signature.args[:2], arguments[:2], strict=True)
        )
        first, second = (
            builder.gep(entries, [builder.mul(index, index.type(AREA))]) for index in arguments[2:]
        )

        def row(tile: Any, i: int) -> Any:
            return builder.bitcast(builder.gep(tile, [_LANE(SIDE * i)]), _ROW.as_pointer())

        def repeated(place: int) -> Any:
            entry = builder.load(builder.gep(first, [_LANE(place)]))
            lone = builder.insert_element(_ROW(None), entry, _LANE(0))
            return builder.shuffle_vector(lone, lone, ir.VectorType(_LANE, SIDE)(None))

        rows = [builder.load(row(sums, i), align=4) for i in range(SIDE)]
        for k in range(SIDE):
            factor = builder.load(row(second, k), align=4)
            for i in range(SIDE):
                term = builder.fmul(repeated(SIDE * i + k), factor, flags=_FUSED)
                rows[i] = builder.fadd(rows[i], term, flags=_FUSED)
        for i in range(SIDE):
            builder.store(rows[i], row(sums, i), align=4)

    return types.void(total, tiles, types.intp, types.intp), generate
