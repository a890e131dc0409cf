"""Where a user's runs and settings live."""

import os
from pathlib import Path

import platformdirs


def data_directory() -> Path:
    """``TOURINV_HOME`` where it is set, else the user's data directory. It may not exist yet."""
    chosen = os.environ.get("TOURINV_HOME")
    return (
        Path(chosen).expanduser().absolute() if chosen else platformdirs.user_data_path("tourinv")
    )
