"""Turn the octave identifier's text into a MIDI file or a MusicXML score. With neither, print the notes as JSON."""

import argparse
import json
import sys
from collections.abc import Sequence
from pathlib import Path

from musicbox_hdl.host.errors import Parser, UserError, run_command
from musicbox_hdl.host.files import check_output, write_files
from musicbox_hdl.host.midi_file import midi_bytes
from musicbox_hdl.host.octave_text import parse_notes
from musicbox_hdl.host.pseudo_terminal import until_stopped
from musicbox_hdl.host.score import musicxml_bytes
from musicbox_hdl.host.serial_link import SerialLink
from musicbox_hdl.host.text_encoding import decode_text


def _record(port: str, baud: int) -> bytes:
    text = b""
    with SerialLink(port, baud) as link, until_stopped():
        print(f"listening on {port}; press Ctrl-C to finish", file=sys.stderr, flush=True)
        while True:
            text += (data := link.read())
            print(data.decode("ascii", errors="ignore"), end="", file=sys.stderr, flush=True)
    return text


def _write_score(args: argparse.Namespace) -> None:
    if args.bpm is not None and not 20 <= args.bpm <= 400:
        raise UserError(f"--bpm must be from 20 to 400, not {args.bpm:g}")
    if args.midi and args.musicxml and args.midi.resolve() == args.musicxml.resolve():
        raise UserError(f"{args.midi}: --midi and --musicxml need different files")
    writers = {path: writer for path, writer in ((args.midi, midi_bytes), (args.musicxml, musicxml_bytes)) if path}
    for path in writers:
        check_output(path, [Path(args.file)] if args.file else [])

    if args.port:
        source, raw = args.port, _record(args.port, args.baud)
    elif args.file == "-":
        source, raw = "standard input", sys.stdin.buffer.read()
    else:
        source, raw = args.file, Path(args.file).read_bytes()
    notes = parse_notes(decode_text(raw), source)
    if not notes:
        raise UserError(f"{source}: has no line such as 'A4 for 500 ms at 1250 ms'")

    result = {"file": None if args.file == "-" else args.file, "tempo_bpm": args.bpm, "notes": notes}
    write_files({path: writer(result) for path, writer in writers.items()})
    if not writers:
        print(json.dumps(result))


def main(argv: Sequence[str] | None = None) -> int:
    parser = Parser(prog="musicbox score", description=__doc__)
    source = parser.add_mutually_exclusive_group(required=True)
    source.add_argument("file", nargs="?", metavar="FILE", help="the text that tx sent; - is standard input")
    source.add_argument("--port", help="read a board's serial port instead, until Ctrl-C")
    parser.add_argument("--baud", type=int, default=19_200, metavar="N", help="default: %(default)s")
    parser.add_argument("--bpm", type=float, help="the tempo to write the score at; default: 120")
    parser.add_argument("--midi", type=Path, metavar="F", help="write a standard MIDI file")
    parser.add_argument("--musicxml", type=Path, metavar="F", help="write a score")
    args = parser.parse_args(argv)
    return run_command(lambda: _write_score(args))


if __name__ == "__main__":
    sys.exit(main())
