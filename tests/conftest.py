import os
from importlib.util import find_spec
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture(scope="session", autouse=True)
def cache_folder(tmp_path_factory):
    """The ledger of results lies in a folder of the tests' own, also for the processes that they start."""
    folder = tmp_path_factory.mktemp("cache")
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("XDG_CACHE_HOME", str(folder))
        # Elsewhere than on Linux, the variable may not count.
        patch.setattr("platformdirs.user_cache_path", lambda name, appauthor: Path(os.environ["XDG_CACHE_HOME"], name))
        yield folder


@pytest.fixture
def write(tmp_path):
    def write(content, name="a.mrg"):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    return write


@pytest.fixture(scope="session")
def nlp():
    """spaCy's published small model."""
    if not (find_spec("spacy") and find_spec("en_core_web_sm")):
        (pytest.fail if os.environ.get("REQUIRE_MODELS") else pytest.skip)("no spaCy with en_core_web_sm to test with")
    import spacy

    return spacy.load("en_core_web_sm")
