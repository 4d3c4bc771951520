import pytest

from tests import vm
from ws2812b_variants import XL_3332
from ws2812b_variants._plan.chain import Chain
from ws2812b_variants._plan.solver import Clock, solve
from ws2812b_variants._plan.spi import Controller, Plan
from ws2812b_variants.transports import spi_encoder

FRAME = bytearray([*range(256), 255, 0])
RATES = {4: 3_000_000, 8: 6_000_000, 16: 8_000_000}


def plan_for(cells):
    hz = RATES[cells]
    return Plan(
        Chain(XL_3332, 86), Controller(), solve(XL_3332, [Clock(hz, hz, hz)], cells=cells), cells
    )


def expected(cells):
    plan = plan_for(cells)
    shapes = ["1" * high + "0" * low for _, high, low, _ in (plan.pattern.zero, plan.pattern.one)]
    bits = "".join(shapes[int(bit)] for byte in FRAME for bit in f"{byte:08b}")
    return bytes(plan.lead) + int(bits, 2).to_bytes(len(bits) // 8, "big") + bytes(plan.lead)


@pytest.mark.parametrize(
    ("way", "cells"),
    [(way, cells) for way in ("with_translate", "with_loop") for cells in RATES]
    + [("with_numpy", 4), ("with_numpy", 8)],
)
def test_every_way_gives_the_same_bytes(way, cells):
    transfer = bytearray(plan_for(cells).size)
    encode = getattr(spi_encoder, way)(plan_for(cells), transfer)
    encode(FRAME[::-1])
    encode(FRAME)
    assert transfer == expected(cells)


@pytest.mark.parametrize("ulab", [False, True])
def test_boards_give_the_same_bytes(ulab):
    transfers = vm.run(
        f"""
        from ws2812b_variants import XL_3332
        from ws2812b_variants._plan.solver import Clock, solve
        from ws2812b_variants._plan.chain import Chain
        from ws2812b_variants.transports.spi_encoder import encoder
        from ws2812b_variants._plan.spi import Controller, Plan

        for cells, hz in {list(RATES.items())}:
            pattern = solve(XL_3332, [Clock(hz, hz, hz)], cells=cells)
            plan = Plan(Chain(XL_3332, 86), Controller(), pattern, cells)
            transfer = bytearray(plan.size)
            encode = encoder(plan, transfer)
            encode(bytearray([255] * 258))
            encode({FRAME})
            report(list(transfer))
        """,
        ulab=ulab,
    )
    assert list(map(bytes, transfers)) == list(map(expected, RATES))
