"""Read the committed board projects as their tools would, with Yosys and with stand-ins for the vendors' programs."""

import json
import os
import re
import shutil
import subprocess
import tempfile
from collections import defaultdict
from functools import cache
from pathlib import Path

from musicbox_hdl.boards.project import BOARDS
from testbenches.commands import ROOT
from testbenches.harness import need_tool

PROJECTS = ROOT / "generated" / "boards"
AWKWARD = """a b'c"d $(error) $HOME [exit] {e"""
"""A folder's name that make, the shell and Tcl must all leave alone."""

_LIBRARIES = {
    "xilinx": "+/xilinx/cells_sim.v +/xilinx/cells_xtra.v",
    "ecp5": "+/ecp5/cells_sim.v +/ecp5/cells_bb.v",
}


def copy_of(board, folder):
    return Path(shutil.copytree(PROJECTS / board, folder / AWKWARD, ignore=shutil.ignore_patterns("build")))


def make(folder, *arguments, path=None):
    """`path` is a folder of programs that come before all others."""
    need_tool("make")
    variables = {name: value for name, value in os.environ.items() if not name.startswith("MAKE")}
    if path:
        variables["PATH"] = f"{path}{os.pathsep}{variables['PATH']}"
    return subprocess.run(["make", *arguments], cwd=folder, env=variables, capture_output=True, text=True)


def run_tcl(script, stand_ins, *arguments, cwd):
    """The outcome, and each call that Tcl itself does not know, as a list of words.

    `stand_ins` may define `answer:COMMAND` to give a command a result or an effect.
    """
    need_tool("tclsh", "tcl")
    recorder = """
        set script [lindex $argv 0]
        set argv [lrange $argv 1 end]
        proc unknown {name args} {
            puts [join [list $name {*}$args] \\t]
            if {[info commands answer:$name] ne ""} {return [answer:$name {*}$args]}
        }
    """
    (cwd / "recorder.tcl").write_text(f"{recorder}\n{stand_ins}\nsource $script\n")
    done = subprocess.run(["tclsh", "recorder.tcl", script, *arguments], cwd=cwd, capture_output=True, text=True)
    return done, [line.split("\t") for line in done.stdout.splitlines()]


def _logic_of(verilog):
    """The contents of memories take Yosys most of its time, and have no bearing on wiring."""
    return re.sub(r"^initial begin.*?^end$", "", verilog, flags=re.M | re.S)


@cache
def netlist(board, top):
    """A wrapper with all that is under it, flattened, and checked against the vendor's cell library."""
    need_tool("yosys")
    library = _LIBRARIES["ecp5" if BOARDS[board].tools == "nextpnr" else "xilinx"]
    others = {"music_box": "note_identifier", "note_identifier": "music_box"}[top]
    sources = [path for path in sorted((PROJECTS / board).glob("*.v")) if not path.name.startswith(others)]
    with tempfile.TemporaryDirectory() as name:
        Path(name, "all.v").write_text("".join(_logic_of(path.read_text()) for path in sources))
        script = f"""read_verilog -lib {library}; read_verilog -noautowire all.v; hierarchy -check -top {top}_top
            proc -noopt; flatten; select {top}_top; json -o netlist.json"""
        done = subprocess.run(["yosys", "-q", "-p", script], cwd=name, capture_output=True, text=True)
        assert done.returncode == 0, done.stderr
        assert "Resizing cell port" not in done.stdout + done.stderr
        module = json.loads(Path(name, "netlist.json").read_text())["modules"][f"{top}_top"]
    return Netlist(module, sources)


class Netlist:
    """`ports` gives the direction of each port bit, and `registers` the input and clock of each flip-flop."""

    def __init__(self, module, sources):
        self.cells = module["cells"]
        self.nets = {name: net["bits"] for name, net in module["netnames"].items()}
        self.ports, self._sources = {}, {}
        for name, port in module["ports"].items():
            for number, bit in enumerate(port["bits"]):
                label = f"{name}[{number}]" if len(port["bits"]) > 1 else name
                self.ports[label] = port["direction"]
                if port["direction"] == "input":
                    self._sources[bit] = (label, None)
        declared = {name for path in sources for name in re.findall(r"\breg (?:\S+ )*?(\w+) =", path.read_text())}
        names = {
            bit: f"{name.replace('.', '/')}_reg[{number}]"
            for name, bits in self.nets.items()
            if name.rpartition(".")[2] in declared
            for number, bit in enumerate(bits)
        }
        self.registers, self._loads = {}, defaultdict(list)
        for cell in self.cells.values():
            self._add(cell, names)

    def _add(self, cell, names):
        pins = cell["connections"]
        if cell["type"] == "$dff":
            for data, output in zip(pins["D"], pins["Q"], strict=True):
                if output in names:
                    self.registers[names[output]] = (data, pins["CLK"][0])
                    self._sources[output] = (names[output], pins["CLK"][0])
        elif cell["type"].startswith("$"):
            outputs = [bit for pin in pins if cell["port_directions"][pin] == "output" for bit in pins[pin]]
            for bit in {bit for pin in pins if cell["port_directions"][pin] == "input" for bit in pins[pin]}:
                self._loads[bit].append(outputs)

    def cell(self, kind):
        """The parameters and connections of the one primitive of a kind."""
        (found,) = (cell for cell in self.cells.values() if cell["type"] == kind)
        numbers = {
            name: int(text, 2) if re.fullmatch("[01]{7,}", text) else text for name, text in found["parameters"].items()
        }
        return numbers, found["connections"]

    def crossings(self, clock):
        """(from, to) for each path that starts at a pin or on another clock, and ends on `clock`."""
        ends = defaultdict(list)
        for name, (data, own_clock) in self.registers.items():
            if own_clock == clock:
                ends[data].append(name)
        starts = {bit: name for bit, (name, own_clock) in self._sources.items() if own_clock != clock}
        return {(name, end) for bit, name in starts.items() for reached in self._cone(bit) for end in ends[reached]}

    def _cone(self, bit):
        reached, waiting = {bit}, [bit]
        while waiting:
            new = {output for outputs in self._loads[waiting.pop()] for output in outputs} - reached
            reached |= new
            waiting += new
        return reached
