"""The optional compiled build. All else about the package is in pyproject.toml.

    PTB_ARGS_COMPILE=1 pip install .

mypyc then translates the modules of the analysis to C, and the C compiler makes extension modules of them. Python
prefers those to the source beside them. Without the variable, this file adds nothing.
"""

import os
import sys
from pathlib import Path

from setuptools import Extension, setup

MYPY = "mypy>=2.5,<3"
# The code that runs for every token or phrase.
COMPILED = [
    "ptb_args/core/english/*.py",
    "ptb_args/core/rules.py",
    "ptb_args/core/treebank/*.py",
    "ptb_args/read/from_deps/*.py",
    "ptb_args/read/inputs/brackets.py",
    "ptb_args/read/inputs/conll.py",
    "ptb_args/read/inputs/rows.py",
    "ptb_args/read/parsing.py",
    "ptb_args/analyse/deps/basic.py",
    "ptb_args/analyse/deps/convert/*.py",
    "ptb_args/analyse/deps/morphology.py",
    "ptb_args/analyse/deps/ud2/*.py",
    "ptb_args/analyse/frames/*.py",
    "ptb_args/analyse/restore/*.py",
    "ptb_args/analyse/roles/*.py",
]
NOT_COMPILED = [
    "ptb_args/**/__init__.py",
    # These only list rules, and mypyc cannot work out the rules' types there.
    "ptb_args/**/order.py",
    "ptb_args/**/scheme.py",
    # Compiling drops docstrings, which `help` shows for our results.
    "ptb_args/**/results.py",
    # It defines a class inside a function, and its time is spent in NLTK.
    "ptb_args/core/treebank/matching.py",
]


def modules(patterns: list[str]) -> set[str]:
    return {path.as_posix() for pattern in patterns for path in Path().glob(pattern)}


def extensions() -> list[Extension]:
    try:
        from mypyc.build import mypycify
    except ImportError:
        sys.exit(f"the compiled build needs {MYPY}; install that, or leave out --no-build-isolation")

    # The build has none of our dependencies, so it reads no settings that mention them.
    options = ["--config-file=", "--ignore-missing-imports", "--follow-imports=silent", "--no-site-packages"]
    paths = sorted(modules(COMPILED) - modules(NOT_COMPILED))
    return mypycify([*options, *paths], opt_level="2", debug_level="0", group_name="ptb_args")


wish = os.environ.get("PTB_ARGS_COMPILE", "")
if wish in ("", "0"):
    setup()
elif wish != "1":
    sys.exit(f"PTB_ARGS_COMPILE is 1 or 0, not {wish!r}")
elif "editable_wheel" in sys.argv:
    sys.exit("a compiled module would hide your changes to its source; leave out --editable or PTB_ARGS_COMPILE")
elif "bdist_wheel" in sys.argv:
    setup(ext_modules=extensions())
else:
    # pip first asks what the build needs, and installs that.
    setup(setup_requires=[MYPY])
