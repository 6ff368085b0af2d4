"""Which input is heard, and when the analysis starts afresh."""

from dataclasses import dataclass, field

from myhdl import ResetSignal, SignalType, always, always_comb, block

from musicbox_hdl.audio.packets import Command, CommandPort
from musicbox_hdl.audio.port import Source
from musicbox_hdl.blocks.counters import stretch
from musicbox_hdl.blocks.signals import Instances, flag, reset, unsigned

PCM_PATIENCE = 32
"""Status periods without PCM, 2.1 s, after which the switches choose the input again."""

RESTART_CLOCKS = 4


@dataclass(eq=False)
class Selection:
    """`take` is the number that the computer gave to the file being played, or 0 for a live input.

    `restart` resets the analysis. It rises on the same edge on which `source` or `take` changes.
    """

    source: SignalType = field(default_factory=lambda: unsigned(3))
    take: SignalType = field(default_factory=lambda: unsigned(8))
    restart: ResetSignal = field(default_factory=reset)


@block
def selector(
    clk: SignalType,
    rst: ResetSignal,
    period: SignalType,
    switched: SignalType,
    command: CommandPort,
    pcm_valid: SignalType,
    selection: Selection,
) -> Instances:
    """Follow the two switches in `switched`, except from a `PLAY` command until its PCM stops coming.

    `period` pulses once a status period. `selection.restart` is high for `RESTART_CLOCKS` at each change, and in reset.
    Latency: 1 clock.
    """
    play_code, pcm_source = int(Command.PLAY), int(Source.PCM)
    play, sign_of_life, alive = flag(), flag(), flag()
    restarting = unsigned(RESTART_CLOCKS - 1)
    all_clocks = (1 << len(restarting)) - 1
    patience = stretch(clk, rst, period, sign_of_life, alive, PCM_PATIENCE)

    @always_comb
    def decode() -> None:
        play.next = command.valid and command.code == play_code
        sign_of_life.next = pcm_valid or (command.valid and command.code == play_code)

    @always(clk.posedge)
    def choose() -> None:
        selection.restart.next = restarting != 0
        restarting.next = restarting >> 1
        if play and command.value[8:0] != 0 and not rst:
            selection.take.next = command.value[8:0]
            selection.source.next = pcm_source
            selection.restart.next = True
            restarting.next = all_clocks
        elif rst or (selection.source != switched and (selection.take == 0 or play or not alive)):
            selection.take.next = 0
            selection.source.next = switched
            selection.restart.next = True
            restarting.next = all_clocks

    return patience, decode, choose
