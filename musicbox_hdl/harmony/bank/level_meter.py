"""The level of a complex sum, found with logarithms so that it needs no multiplier."""

from myhdl import SignalType, always, block, intbv

from musicbox_hdl.blocks.ram import rom
from musicbox_hdl.blocks.signals import Instances, flag, like, signed, unsigned
from musicbox_hdl.dsp.log2 import LOG2_LATENCY, log2
from musicbox_hdl.harmony.bank.config import (
    DROPPED_BITS,
    LEVEL_BITS,
    LEVELS_PER_OCTAVE,
    LOG_FRACTION_BITS,
    PART_BITS,
    QUADRATURE,
    QUADRATURE_BITS,
)

SUM_BITS = DROPPED_BITS + PART_BITS + 1
LEVEL_LATENCY = LOG2_LATENCY + 7
_LOG_BITS = PART_BITS.bit_length() + LOG_FRACTION_BITS
_SPARE_BITS = LOG_FRACTION_BITS - (LEVELS_PER_OCTAVE - 1).bit_length()


@block
def _level_of_parts(clk: SignalType, part: SignalType, log_floor: SignalType, level: SignalType) -> Instances:
    """The level of the complex number whose parts' sizes were on `part` on two clocks running."""
    newer, older, larger, gap = (unsigned(_LOG_BITS) for _ in range(4))
    near_gap, excess = unsigned(QUADRATURE_BITS), unsigned(LOG_FRACTION_BITS)
    above_floor = signed(_LOG_BITS + 2)
    late_above_floor, size = like(above_floor), like(above_floor)
    widest_gap, loudest, top = len(QUADRATURE) - 1, (1 << LEVEL_BITS) - 1, LEVEL_BITS + _SPARE_BITS
    too_loud = 1 << top
    tables = log2(clk, part, newer, LOG_FRACTION_BITS), rom(clk, near_gap, excess, QUADRATURE)

    @always(clk.posedge)
    def combine() -> None:
        meter_excess = intbv(0, -too_loud, too_loud)
        older.next = newer
        if newer > older:
            larger.next = newer
            gap.next = newer - older
        else:
            larger.next = older
            gap.next = older - newer

        above_floor.next = larger - log_floor
        if gap > widest_gap:
            near_gap.next = widest_gap
        else:
            near_gap.next = gap

        late_above_floor.next = above_floor

        meter_excess[:] = excess
        size.next = late_above_floor + meter_excess

        if size < 0:
            level.next = 0
        elif size >= too_loud:
            level.next = loudest
        else:
            level.next = size[top:_SPARE_BITS]

    return tables, combine


@block
def level_meter(
    clk: SignalType,
    start: SignalType,
    cosine_sum: SignalType,
    sine_sum: SignalType,
    log_floor: SignalType,
    level: SignalType,
) -> Instances:
    """`level` = log2 of the size of two signed sums of `SUM_BITS`, above `log_floor`, in levels.

    The inputs stay steady from a one-clock `start`. `level` is right for one clock, `LEVEL_LATENCY` clocks later.
    """
    part, started = unsigned(PART_BITS), flag()
    measure = _level_of_parts(clk, part, log_floor, level)

    @always(clk.posedge)
    def rectify() -> None:
        meter_part = intbv(0)[PART_BITS + 1 :]
        started.next = start
        if start:
            meter_part[:] = cosine_sum[SUM_BITS:DROPPED_BITS]
        else:
            meter_part[:] = sine_sum[SUM_BITS:DROPPED_BITS]
        # The sums change on nearly every clock, and the rest of the meter need not follow them.
        if start or started:
            if meter_part[PART_BITS]:
                part.next = ~meter_part[PART_BITS:]
            else:
                part.next = meter_part[PART_BITS:]

    return measure, rectify
