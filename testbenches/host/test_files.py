import pytest

from musicbox_hdl.host.errors import UserError
from musicbox_hdl.host.files import check_output, write_files


def test_one_bad_file_leaves_the_others_as_they_were(tmp_path):
    (tmp_path / "old").write_bytes(b"kept")
    (tmp_path / "folder").mkdir()
    with pytest.raises(UserError, match="is a folder"):
        write_files({tmp_path / "old": b"lost", tmp_path / "new": b"half", tmp_path / "folder": b""})
    assert sorted(path.name for path in tmp_path.iterdir()) == ["folder", "old"]
    assert (tmp_path / "old").read_bytes() == b"kept"


def test_a_replaced_file_keeps_its_permissions(tmp_path):
    (tmp_path / "private").touch(0o600)
    write_files({tmp_path / "private": b"new"})
    assert (tmp_path / "private").stat().st_mode & 0o777 == 0o600


def test_writes_through_a_link(tmp_path):
    (tmp_path / "link").symlink_to(tmp_path / "real")
    write_files({tmp_path / "link": b"new"})
    assert (tmp_path / "link").is_symlink()
    assert (tmp_path / "real").read_bytes() == b"new"


@pytest.mark.parametrize(
    ("output", "cause"),
    [("in.wav", "replace the input"), ("link", "replace the input"), ("locked", "read-only"), ("no/x", "no folder")],
)
def test_refuses_outputs_before_the_work(tmp_path, output, cause):
    (tmp_path / "in.wav").touch()
    (tmp_path / "link").symlink_to(tmp_path / "in.wav")
    (tmp_path / "locked").touch(0o444)
    with pytest.raises(UserError, match=cause):
        check_output(tmp_path / output, [tmp_path / "in.wav"])


def test_a_loop_of_links_is_an_ordinary_error(tmp_path):
    (tmp_path / "loop").symlink_to("loop")
    with pytest.raises(OSError, match="symbolic links"):
        check_output(tmp_path / "loop")
