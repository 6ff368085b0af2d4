"""Switches and buttons, made safe to read."""

from myhdl import ResetSignal, SignalType, always_seq, block

from musicbox_hdl.blocks.crossing import synchronizer
from musicbox_hdl.blocks.signals import Instances, like, unsigned


@block
def debounce(
    clk: SignalType, rst: ResetSignal, tick: SignalType, pins: SignalType, steady: SignalType, ticks: int
) -> Instances:
    """`steady` takes the value of `pins`, which may be asynchronous, once none has moved for `ticks` ticks.

    The pins share one counter, so two that move together change together. Latency: `ticks` ticks and about 3 clocks.
    """
    present, previous = like(steady), like(steady)
    waited = unsigned(ticks.bit_length())
    safe = synchronizer(clk, pins, present)

    @always_seq(clk.posedge, reset=rst)
    def settle() -> None:
        previous.next = present
        if present != previous:
            waited.next = 0
        elif waited == ticks:
            steady.next = present
        elif tick:
            waited.next = waited + 1

    return safe, settle
