import pytest

from tourinv_tui.ui.runs import notices


@pytest.fixture(autouse=True)
def prompt_notices(monkeypatch):
    monkeypatch.setattr(notices, "_POLL_SECONDS", 0.1)
