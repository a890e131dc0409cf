import os

import pytest

from tourinv_tui.plumbing.errors import InputError
from tourinv_tui.plumbing.files import write_atomically


def test_overwriting_keeps_the_permissions_and_follows_a_link(tmp_path):
    target, link = tmp_path / "target", tmp_path / "link"
    target.write_text("old")
    target.chmod(0o640)
    link.symlink_to(target)
    write_atomically(link, "né")
    assert (target.read_bytes(), target.stat().st_mode & 0o777) == ("né".encode(), 0o640)
    assert link.is_symlink()


def test_a_failed_write_leaves_the_old_file_and_no_litter(tmp_path, monkeypatch):
    def full_disk(_):
        raise OSError(28, "No space left on device")

    target = tmp_path / "target"
    target.write_text("old")
    monkeypatch.setattr(os, "fsync", full_disk)
    with pytest.raises(InputError, match="No space left"):
        write_atomically(target, "new")
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("target", "old")]


def test_pieces_that_end_in_an_error_leave_the_old_file(tmp_path):
    def pieces():
        yield b"new"
        raise InputError("The rows ran out.")

    write_atomically(tmp_path / "rows", iter([b"o", b"ld"]))
    with pytest.raises(InputError, match="ran out"):
        write_atomically(tmp_path / "rows", pieces())
    assert [(file.name, file.read_text()) for file in tmp_path.iterdir()] == [("rows", "old")]
