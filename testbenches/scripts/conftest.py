from importlib import import_module

import pytest

from testbenches.commands import ROOT


@pytest.fixture
def script(monkeypatch):
    """Imports a module of scripts/ by its name."""
    monkeypatch.syspath_prepend(ROOT / "scripts")
    return import_module
