"""The two serial ports, with their encoders."""

from myhdl import ResetSignal, SignalType, always_comb, block

from musicbox_hdl.audio.packets import CommandPort, packet_receiver
from musicbox_hdl.audio.port import SamplePort
from musicbox_hdl.audio.selector import Selection
from musicbox_hdl.blocks.counters import tally
from musicbox_hdl.blocks.events import EventPort, ReportStream
from musicbox_hdl.blocks.results import BarResult, TempoResult
from musicbox_hdl.blocks.signals import Instances, flag, unsigned
from musicbox_hdl.blocks.stream import Stream
from musicbox_hdl.report.controls import Settings
from musicbox_hdl.report.midi import MIDI_BAUD, midi_encoder
from musicbox_hdl.report.reminders import reminders
from musicbox_hdl.report.telemetry import Health, status_reporter, telemetry_encoder
from uart import UartConfig, baud_divider, uart_receiver, uart_transmitter


@block
def computer_port(
    clk: SignalType,
    rst: ResetSignal,
    rx: SignalType,
    tx: SignalType,
    pcm: SamplePort,
    command: CommandPort,
    event: EventPort,
    period: SignalType,
    selection: Selection,
    settings: Settings,
    health: Health,
    config: UartConfig,
) -> Instances:
    """PCM and commands in; events out, and the board's status at each `period`. Drives `health.dropped`."""
    baud_tick, received, byte, framing_error = flag(), flag(), unsigned(8), flag()
    status, periodic, line = ReportStream(), ReportStream(), Stream(data=unsigned(8))
    return (
        baud_divider(clk, rst, baud_tick, config),
        uart_receiver(clk, rst, baud_tick, rx, byte, received, framing_error, config),
        packet_receiver(clk, rst, received, byte, pcm, command),
        status_reporter(clk, period, selection, settings, health, status),
        reminders(clk, selection.restart, event, status, periodic),
        telemetry_encoder(clk, rst, selection, event, periodic, line, health.dropped),
        uart_transmitter(clk, rst, baud_tick, line.data, line.valid, line.ready, tx, config),
    )


@block
def midi_port(
    clk: SignalType,
    rst: ResetSignal,
    restart: ResetSignal,
    sample: Stream,
    event: EventPort,
    tempo: TempoResult,
    beat: SignalType,
    bar: BarResult,
    tx: SignalType,
    overflows: SignalType,
    clock_hz: int,
) -> Instances:
    """MIDI at 31,250 baud. `sample` is the analyzer's input, which is only watched."""
    config = UartConfig(clock_hz, MIDI_BAUD)
    baud_tick, sample_taken, overflow, line = flag(), flag(), flag(), Stream(data=unsigned(8))

    @always_comb
    def watch() -> None:
        sample_taken.next = sample.valid and sample.ready

    return (
        watch,
        midi_encoder(clk, rst, restart, event, sample_taken, tempo, beat, bar, line, overflow),
        tally(clk, restart, overflow, overflows),
        baud_divider(clk, rst, baud_tick, config),
        uart_transmitter(clk, rst, baud_tick, line.data, line.valid, line.ready, tx, config),
    )
