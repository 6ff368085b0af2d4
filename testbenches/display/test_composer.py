"""Compiled scenes on the processor, against the same functions in Python."""

from dataclasses import fields, make_dataclass

import numpy as np
import pytest
from myhdl import always, block

from musicbox_hdl.blocks.design import Design
from musicbox_hdl.blocks.signals import flag, signed, unsigned
from musicbox_hdl.display.compiler import compile_scene
from musicbox_hdl.display.composer import composer
from musicbox_hdl.display.processor import ProcessorBus
from musicbox_hdl.display.scenes.drawing import move, number
from musicbox_hdl.display.screen import READINGS, Memories, Screen
from musicbox_hdl.display.shapes import FIELD_BITS
from testbenches.harness import Feed, Tap

Inputs = make_dataclass("Inputs", READINGS, eq=False)
WORDS = (b"ab", b"", b"xyz")
TABLE = (5, -8_000_000, 8_000_000)


def put(screen: Screen, value: int) -> None:
    screen.x = value


def difference(first: int, second: int) -> int:
    return first - second


def arithmetic(screen: Screen) -> None:
    small = screen.note_cents
    large = screen.note_centihertz
    put(screen, large * 15 - small)
    put(screen, small if small > 0 else -small * 2047)
    put(screen, small * (small + 64))
    put(screen, (large * 16 + 15) // 2047)
    put(screen, large % 10 - (large & 0x7F0F0))
    put(screen, difference(difference(1, small), difference(large, -3000)))
    for index in range(len(TABLE)):
        put(screen, TABLE[index] + screen.keys[index + 40])
        for letter in WORDS[index]:
            put(screen, letter)


def control(screen: Screen) -> None:
    stop = 2
    for value in range(-1, stop):
        stop = 0
        put(screen, (1 if value < 0 else 0) + (2 if value <= 0 else 0) + (4 if value == 0 else 0))
        put(screen, (1 if not value > 0 else 0) + (2 if not value >= 0 else 0) + (4 if value != 0 else 0))
        if (value and value < 1) or not (value or stop):
            put(screen, 100)
        elif value == 1:
            put(screen, 200)
    screen.cursor = 0
    while screen.cursor < 50:
        screen.cursor += 7
        if screen.cursor > 20:
            break
    put(screen, screen.cursor)


def exercise(screen: Screen) -> None:
    arithmetic(screen)
    control(screen)
    move(screen, 1, 2, 18, 3)
    number(screen, screen.note_cents)


@block
def composer_with_memory(clk, rst, start, given, bus):
    word = unsigned(8)

    @always(clk.posedge)
    def look_up():
        word.next = bus.value[8:]

    inputs = vars(given) | {member.name: word for member in fields(Memories)}
    return look_up, composer(clk, rst, start, inputs, bus, compile_scene(exercise))


COMPOSER = Design(
    "composer",
    composer_with_memory,
    lambda: {"start": flag(), "given": Inputs(*(signed(20) for _ in READINGS)), "bus": ProcessorBus()},
)


class RecordingScreen(Screen):
    def __setattr__(self, name, value):
        super().__setattr__(name, value)
        if name in FIELD_BITS and "outputs" in vars(self):
            self.outputs.append((list(FIELD_BITS).index(name), value % (1 << 24)))

    def draw(self, kind):
        self.kind = kind


def test_the_processor_does_what_python_does(simulator):
    screen = RecordingScreen(note_cents=-64, note_centihertz=(1 << 19) - 1, keys=list(range(128)))
    screen.outputs = []
    exercise(screen)
    # A second start cuts into a division. The readings are there only on that clock.
    columns = {"start": [1, 0, 1, 0], "given_note_cents": [9, 0, -64, 0], "given_note_centihertz": [9, 0, 524287, 0]}
    running = Tap(("bus_running",), changes=True, count=3)
    outputs = Tap(("bus_selected", "bus_value"), when=("bus_put",))
    found, _ = simulator.run(COMPOSER, [Feed(columns, waits=[0, 110, 0, 0])], [outputs, running], limit=10_000)
    found = np.column_stack([found[port] for port in outputs.ports])[found["clock"] > 112]
    assert list(map(tuple, found.tolist())) == screen.outputs


def shifts(screen: Screen) -> None:
    screen.x = screen.mode << 1


def writes_an_input(screen: Screen) -> None:
    screen.mode = 1


def counts_down(screen: Screen) -> None:
    for value in range(5, 0, -1):
        screen.x = value


def drops_a_result(screen: Screen) -> None:
    difference(screen.mode, 1)


def reads_the_pen(screen: Screen) -> None:
    screen.x += 1


def halves(screen: Screen) -> None:
    screen.x = screen.mode * 0.5


def overflows(screen: Screen) -> None:
    screen.x = 1 << 24


def divides_by_too_much(screen: Screen) -> None:
    screen.x = screen.note_centihertz % 2048


def misspells(screen: Screen) -> None:
    screen.x = screen.note_mdi


def reads_a_whole_memory(screen: Screen) -> None:
    screen.x = screen.keys


def walks_a_tuple(screen: Screen) -> None:
    for value in TABLE:
        screen.x = value


def prints(screen: Screen) -> None:
    print(screen.mode)


def recurses(screen: Screen) -> None:
    recurses(screen)


def put_one(screen: Screen, value: int = 1) -> None:
    screen.x = value


def leaves_out_an_argument(screen: Screen) -> None:
    put_one(screen)


def uses_no_result(screen: Screen) -> None:
    screen.y = put(screen, 1)


def may_not_return(screen: Screen) -> int:
    if screen.mode:
        return 1


def returns_unannounced(screen: Screen):
    return screen.mode


@pytest.mark.parametrize(
    "scene",
    [
        *(shifts, halves, overflows, divides_by_too_much, counts_down, walks_a_tuple),
        *(writes_an_input, reads_the_pen, misspells, reads_a_whole_memory),
        *(drops_a_result, prints, recurses, leaves_out_an_argument, uses_no_result),
        *(may_not_return, returns_unannounced),
    ],
)
def test_what_the_processor_cannot_run_is_refused_by_name(scene):
    with pytest.raises(ValueError, match=f"^{scene.__name__}: the display's processor cannot run `.*`$"):
        compile_scene(scene)
