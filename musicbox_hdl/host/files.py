"""Writing files so that a failure leaves nothing half-written."""

import os
import shutil
from collections.abc import Iterable, Mapping
from contextlib import suppress
from pathlib import Path

from musicbox_hdl.host.errors import UserError

_RECORDINGS = {".aac", ".aif", ".aiff", ".au", ".caf", ".flac", ".m4a", ".mp3", ".oga", ".ogg", ".opus", ".wav", ".wma"}
_RECORDINGS |= {".avi", ".mkv", ".mov", ".mp4", ".webm"}


def check_output(path: Path, inputs: Iterable[Path] = ()) -> None:
    """Refuse, before the work starts, an output that could not be written or would replace an input or a recording."""
    if not path.parent.is_dir():
        raise UserError(f"{path}: there is no folder {path.parent}")
    if path.exists() and any(other.exists() and path.samefile(other) for other in inputs):
        raise UserError(f"{path}: the output would replace the input")
    # No command writes audio. With the output's name forgotten, `--midi *.wav` would take a recording for it.
    if path.is_file() and path.suffix.lower() in _RECORDINGS:
        raise UserError(f"{path}: the output would replace a recording; give the option a name of its own")
    _check_writable(path)


def check_output_folder(folder: Path) -> None:
    """Likewise for a folder, which need not exist yet."""
    nearest = next(place for place in (folder, *folder.parents) if place.exists())
    if not nearest.is_dir():
        raise UserError(f"{nearest}: is not a folder")
    _refuse_read_only(nearest)


def write_files(contents: Mapping[Path, bytes]) -> None:
    """Write all the files or none, making folders as needed: each is staged beside its place, then moved in."""
    staged: dict[Path, Path] = {}
    try:
        for path, data in contents.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            _check_writable(path)
            target = path.resolve()  # through a link, not over it
            staged[target] = target.with_name(f".{target.name}.{os.getpid()}.part")
            staged[target].write_bytes(data)
            if target.exists():
                shutil.copymode(target, staged[target])
        for target, part in staged.items():
            part.replace(target)
    finally:
        for part in staged.values():
            part.unlink(missing_ok=True)


def _check_writable(path: Path) -> None:
    with suppress(FileNotFoundError):
        path.stat()  # exists() and is_dir() would hide a loop of links
    if path.is_dir():
        raise UserError(f"{path}: is a folder")
    if path.exists() and not path.is_file():
        raise UserError(f"{path}: is not an ordinary file")
    _refuse_read_only(path.parent)
    _refuse_read_only(path)


def _refuse_read_only(place: Path) -> None:
    # The mode is checked too, because root passes every access test.
    if place.exists() and not (os.access(place, os.W_OK) and place.stat().st_mode & 0o222):
        raise UserError(f"{place}: is read-only")
