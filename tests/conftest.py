import os
from importlib.util import find_spec

import pytest
from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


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
