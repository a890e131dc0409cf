import os

import psutil
import pytest

from tourinv_tui.runs.machine import ProcessName, usable_cores


@pytest.mark.parametrize(
    ("membership", "files", "cores"),
    [
        ("0::/a/b", {}, 6),
        ("0::/a/b", {"a/b/cpu.max": "max 100000"}, 6),
        ("0::/a/b", {"a/b/cpu.max": "max 100000", "a/cpu.max": "250000 100000"}, 3),
        ("0::/", {"cpu.max": "10000 100000"}, 1),
        ("0::/", {"cpu.max": "900000 100000"}, 6),
        ("1:cpu,x:/j", {"cpu,x/j/cpu.cfs_quota_us": "20", "cpu,x/j/cpu.cfs_period_us": "10"}, 2),
        ("1:cpu:/", {"cpu/cpu.cfs_quota_us": "-1", "cpu/cpu.cfs_period_us": "10"}, 6),
    ],
)
def test_cores_are_the_affinity_cut_by_quotas(tmp_path, monkeypatch, membership, files, cores):
    monkeypatch.setattr(os, "sched_getaffinity", lambda _: set(range(6)), raising=False)
    for name, content in {"membership": membership, **files}.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(content + "\n")
    assert usable_cores(tmp_path / "membership", tmp_path) == cores


@pytest.mark.parametrize(
    ("is_mac", "host", "shift", "lives"),
    [
        (False, None, 0, True),
        (False, "elsewhere", 0, False),
        (False, None, 128, False),
        (True, "on-another-network.local", 0, True),
        (True, None, 128, True),
        (True, None, 0.25, False),
        (True, "elsewhere", 0.25, False),
    ],
)
def test_a_mac_may_change_its_name_and_its_clock(monkeypatch, is_mac, host, shift, lives):
    own = ProcessName.of(os.getpid())
    monkeypatch.setattr(psutil, "MACOS", is_mac)
    stored = ProcessName(host or own.host, own.pid, own.birth + shift)
    assert stored.lives_here() == lives
