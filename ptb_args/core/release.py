"""The version of this release, and which build of it runs."""

from importlib.util import find_spec

RELEASE = "0.5.0"


def is_compiled() -> bool:
    """Whether the analysis was compiled when it was installed. setup.py says how."""
    module = find_spec("ptb_args.core.treebank.tree")
    return module is not None and not str(module.origin).endswith((".py", ".pyc"))
