"""Counters that divide ticks, stretch a pulse and tally faults. Each has a latency of 1 clock."""

from myhdl import ResetSignal, SignalType, always_seq, block

from musicbox_hdl.blocks.signals import Instances, unsigned


@block
def every(clk: SignalType, rst: ResetSignal, tick: SignalType, pulse: SignalType, ticks: int) -> Instances:
    """`pulse` is high for the clock after each `ticks`-th tick."""
    last = ticks - 1
    count = unsigned(max(last.bit_length(), 1))

    @always_seq(clk.posedge, reset=rst)
    def divide() -> None:
        pulse.next = False
        if tick:
            if count == last:
                count.next = 0
                pulse.next = True
            else:
                count.next = count + 1

    return divide


@block
def stretch(
    clk: SignalType, rst: ResetSignal, tick: SignalType, pulse: SignalType, lit: SignalType, ticks: int
) -> Instances:
    """`lit` is high from the clock after a `pulse` until the `ticks`-th tick after the latest one."""
    last = ticks - 1
    count = unsigned(max(last.bit_length(), 1))

    @always_seq(clk.posedge, reset=rst)
    def hold() -> None:
        if pulse:
            count.next = 0
            lit.next = True
        elif tick:
            if count == last:
                lit.next = False
            else:
                count.next = count + 1

    return hold


@block
def tally(clk: SignalType, rst: ResetSignal, pulse: SignalType, count: SignalType) -> Instances:
    """Count pulses, and stay at the largest value: a count of faults must never wrap to zero."""
    largest = (1 << len(count)) - 1

    @always_seq(clk.posedge, reset=rst)
    def add() -> None:
        if pulse and count != largest:
            count.next = count + 1

    return add
