"""The Music Box's picture."""

from functools import cache

from myhdl import ResetSignal, SignalType, always_comb, block

from musicbox_hdl.blocks.events import EventPort
from musicbox_hdl.blocks.results import (
    BarResult,
    ChordResult,
    KeyResult,
    NoteResult,
    SpectrumPort,
    TempoResult,
    TimbreResult,
)
from musicbox_hdl.blocks.signals import Instances, flag, like, unsigned
from musicbox_hdl.display.compiler import compile_scene
from musicbox_hdl.display.composer import composer
from musicbox_hdl.display.history import HistoryPort, history, spectrum_store
from musicbox_hdl.display.instructions import Program
from musicbox_hdl.display.line_buffer import PixelPort, line_buffer
from musicbox_hdl.display.painter import Brush, painter
from musicbox_hdl.display.processor import ProcessorBus
from musicbox_hdl.display.scenes.frame import frame
from musicbox_hdl.display.shader import shader
from musicbox_hdl.display.shapes import LIST_BITS, ShapePort, display_list
from musicbox_hdl.display.timing import Beam, VgaPort, beam_counter


@cache
def frame_program() -> Program:
    return compile_scene(frame)


@block
def renderer(
    clk: SignalType,
    rst: ResetSignal,
    beam: Beam,
    bus: ProcessorBus,
    bin_index: SignalType,
    bin_level: SignalType,
    vga: VgaPort,
) -> Instances:
    """Collect the shapes that come on `bus` after `beam.new_frame`, and show them.

    `bin_index` reads the spectrum for the painter, or for the processor while that runs.
    """
    length, address, advance = unsigned(LIST_BITS), unsigned(LIST_BITS), flag()
    shape, brush, pixel, bin_bits = ShapePort(), Brush(), PixelPort(), len(bin_index)

    @always_comb
    def share_spectrum() -> None:
        bin_index.next = bus.value[bin_bits:] if bus.running else brush.x

    return (
        display_list(clk, rst, beam.new_frame, bus.put, bus.selected, bus.value, length, advance, address, shape),
        painter(clk, rst, beam, length, advance, address, shape, brush),
        shader(clk, brush, bin_level, pixel),
        line_buffer(clk, rst, beam, pixel, vga),
        share_spectrum,
    )


@block
def display(
    clk: SignalType,
    rst: ResetSignal,
    mode: SignalType,
    event: EventPort,
    spectrum: SpectrumPort,
    note: NoteResult,
    tempo: TempoResult,
    beat: SignalType,
    bar: BarResult,
    timbre: TimbreResult,
    chord: ChordResult,
    key: KeyResult,
    level: SignalType,
    clip: SignalType,
    source: SignalType,
    restart: SignalType,
    vga: VgaPort,
) -> Instances:
    """Show the analyzer's results at 1024x768, one pixel a clock. docs/display.md gives the ports.

    Each frame shows the held inputs as they were when the vertical sync pulse before it ended.
    """
    beam, bus, past = Beam(), ProcessorBus(), HistoryPort()
    bin_index, bin_level = like(spectrum.bin), like(spectrum.level)
    results = {"note": note, "tempo": tempo, "bar": bar, "timbre": timbre, "chord": chord, "key": key}
    inputs = {f"{group}_{name}": signal for group, result in results.items() for name, signal in vars(result).items()}
    inputs |= vars(past) | {"mode": mode, "level": level, "clip": clip, "source": source, "spectrum": bin_level}
    return (
        beam_counter(clk, rst, beam),
        history(clk, rst, restart, event, beat, bus.value, past),
        spectrum_store(clk, rst, restart, spectrum, beam.new_frame, bin_index, bin_level),
        composer(clk, rst, beam.new_frame, inputs, bus, frame_program()),
        renderer(clk, rst, beam, bus, bin_index, bin_level, vga),
    )
