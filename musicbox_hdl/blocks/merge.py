"""From the subsystems' reports to the one stream of events."""

from myhdl import ResetSignal, SignalType, always, always_comb, always_seq, block, concat, intbv

from musicbox_hdl.blocks.events import STAMP_BITS, EventPort, Kind, ReportStream
from musicbox_hdl.blocks.signals import Instances, flag, wrapping
from musicbox_hdl.blocks.timebase import HOP_BITS

_TICK = int(Kind.TICK)


@block
def _join(
    clk: SignalType, rst: ResetSignal, first: ReportStream, second: ReportStream, both: ReportStream
) -> Instances:
    """A hop of `first` without its tick, then that hop of `second`."""
    on_second = flag()

    @always_comb
    def forward() -> None:
        if on_second:
            both.valid.next = second.valid
            both.kind.next = second.kind
            both.index.next = second.index
            both.value.next = second.value
        else:
            both.valid.next = first.valid and first.kind != _TICK
            both.kind.next = first.kind
            both.index.next = first.index
            both.value.next = first.value

    @always_comb
    def admit() -> None:
        first.ready.next = both.ready and not on_second
        second.ready.next = both.ready and on_second

    @always_seq(clk.posedge, reset=rst)
    def take_turns() -> None:
        if first.valid and first.ready and first.kind == _TICK:
            on_second.next = True
        elif second.valid and second.ready and second.kind == _TICK:
            on_second.next = False

    return forward, admit, take_turns


@block
def merge(
    clk: SignalType, rst: ResetSignal, reports: list[ReportStream], event: EventPort, first_hop: int = 0
) -> Instances:
    """Each hop's events from each of `reports` in turn, stamped, then one `TICK`. Latency: 1 clock.

    It takes a word a clock from the report whose turn it is, while the others wait.
    `first_hop` lets a test start near the stamp's wrap.
    """
    joined, joins = reports[-1], []
    for earlier in reversed(reports[:-1]):
        later, joined = joined, ReportStream()
        joins.append(_join(clk, rst, earlier, later, joined))
    hops = wrapping(STAMP_BITS - HOP_BITS, first_hop + 1)

    @always(clk.posedge)
    def copy_word() -> None:
        event.kind.next = joined.kind
        event.index.next = joined.index
        event.value.next = joined.value

    @always_seq(clk.posedge, reset=rst)
    def count_hops() -> None:
        joined.ready.next = True
        event.valid.next = joined.valid and joined.ready
        event.last.next = joined.valid and joined.ready and joined.kind == _TICK
        if event.last:
            hops.next = hops + 1

    @always_comb
    def stamp() -> None:
        event.stamp.next = concat(hops, intbv(0)[HOP_BITS:])

    return joins, copy_word, count_hops, stamp
