"""Who does what to whom in English, by way of Penn Treebank trees.

Whatever takes a tree takes one of ours, a bracketed string, another library's tree, or a sentence's dependencies.
Only the names in `__all__` are public; the modules that they come from may change.
"""

from importlib import import_module as _import
from typing import TYPE_CHECKING

from ptb_args.core.release import RELEASE

__version__ = RELEASE

if TYPE_CHECKING:
    from ptb_args.api.public import *  # noqa: F403
else:
    # The library loads when a program first asks for it, so that a command starts with only the modules that it needs.
    def __getattr__(name: str) -> object:
        public = _import("ptb_args.api.public")
        if name != "__all__" and name not in public.__all__:
            raise AttributeError(f"module 'ptb_args' has no attribute {name!r}")
        return getattr(public, name)

    def __dir__() -> list[str]:
        return sorted({*globals(), *__getattr__("__all__")})
