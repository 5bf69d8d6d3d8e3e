"""What is installed: the version of this release, its build, and the tables that ship with it."""

from importlib.util import find_spec
from pathlib import Path

RELEASE = "0.6.0"


def is_compiled() -> bool:
    """Whether the analysis was compiled when it was installed. setup.py says how."""
    module = find_spec("ptb_args.core.treebank.tree")
    return module is not None and not str(module.origin).endswith((".py", ".pyc"))


def shipped(name: str) -> Path:
    """Returns the path of a table such as `core/english/habits.tsv`.

    A compiled module cannot use its own `__file__` for that, as it does not know it until it has been imported.
    """
    return Path(__file__).parents[1] / name


def rows_by_key(path: Path) -> dict[str, str]:
    """Maps the first cell of each row of a table to the rest, which stays text, as most rows are never needed."""
    lines = [line.partition("\t") for line in path.read_text(encoding="utf-8").splitlines()]
    return {key: cells for key, _, cells in lines if key[0] != "#"}


def data_path(name: str) -> Path:
    """A wheel has the folder data/ inside the package. A checkout, and so an editable install, has it beside."""
    package = Path(__file__).parents[1]
    return (package if (package / "data" / name).exists() else package.parent) / "data" / name


def sample_path() -> str:
    return str(data_path("sample.mrg"))
