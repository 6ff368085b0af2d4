import pytest

from musicbox_hdl.host.text_encoding import decode_text

TEXT = "r\xe9 \u201c7F\u201d\r\n"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"])
def test_a_byte_order_mark_names_the_encoding(encoding):
    assert decode_text(f"\ufeff{TEXT}".encode(encoding)) == TEXT


@pytest.mark.parametrize("encoding", ["utf-8", "cp1252"])
def test_text_without_a_mark(encoding):
    assert decode_text(TEXT.encode(encoding)) == TEXT


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_damaged_letter_does_not_spoil_the_rest(encoding):
    assert decode_text(TEXT.encode(encoding) + b"\xe9") == TEXT + "\ufffd"
