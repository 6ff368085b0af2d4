"""The level meter and its clip light."""

from myhdl import ResetSignal, SignalType, always_seq, block, downrange

from musicbox_hdl.audio.port import SamplePort
from musicbox_hdl.audio.timing import PERIOD_SAMPLES
from musicbox_hdl.blocks.counters import every, stretch
from musicbox_hdl.blocks.signals import Instances, flag, unsigned

CLIP_LEVEL = 0x7F00
"""Within 0.07 dB of full scale, because the XADC's largest sum falls a little short of it."""

METER_LIGHTS = 8
_CLIP_WINDOWS = 8
_FIRST_LIGHT_BIT = 15 - METER_LIGHTS


@block
def level_meter(
    clk: SignalType,
    rst: ResetSignal,
    sample: SamplePort,
    peak: SignalType,
    lights: SignalType,
    level: SignalType,
    clip: SignalType,
    window_samples: int = PERIOD_SAMPLES,
) -> Instances:
    """`peak` is the largest 15-bit magnitude in the last whole window of samples.

    `lights` is a bar of it: light 0 from -48 dBFS, and one more every 6 dB. `level` is the same range as a number
    from 0 to 15. `clip` comes on at once, and stays for 8 windows.
    Latency: 3 clocks to `clip` from its sample, and to `lights` and `level` from the end of a window.
    """
    magnitude, largest, clipping, window = unsigned(15), unsigned(15), flag(), flag()
    windows = every(clk, rst, sample.valid, window, window_samples)
    clip_light = stretch(clk, rst, window, clipping, clip, _CLIP_WINDOWS)

    @always_seq(clk.posedge, reset=rst)
    def measure() -> None:
        if not sample.valid:
            magnitude.next = 0
        elif sample.data[15]:
            magnitude.next = ~sample.data[15:0]
        else:
            magnitude.next = sample.data[15:0]
        clipping.next = magnitude >= CLIP_LEVEL
        if window or magnitude > largest:
            largest.next = magnitude
        if window:
            peak.next = largest

    @always_seq(clk.posedge, reset=rst)
    def draw() -> None:
        meter_lit = False
        level.next = 0
        for meter_step in downrange(METER_LIGHTS):
            if peak[meter_step + _FIRST_LIGHT_BIT] and not meter_lit:
                meter_lit = True
                if peak[meter_step + _FIRST_LIGHT_BIT - 1]:
                    level.next = 2 * meter_step + 1
                else:
                    level.next = 2 * meter_step
            lights.next[meter_step] = meter_lit

    return windows, clip_light, measure, draw
