"""What we know of English stands once, under names that exist."""

import ast

import pytest
from helpers import ROOT

from ptb_args.core.english.wordlists import LIST_NAMES, listed, parse_lists


def texts_in(node):
    return {each.value for each in ast.walk(node) if isinstance(each, ast.Constant) and isinstance(each.value, str)}


MODULES = [ast.parse(path.read_text()) for path in (ROOT / "ptb_args").rglob("*.py")]
CALLS = [each for module in MODULES for each in ast.walk(module) if isinstance(each, ast.Call)]


def test_a_repeated_name_is_an_error():
    with pytest.raises(ValueError, match="line 3: there is a list called 'fish' already"):
        parse_lists("[fish]\ncod\n[fish]\nling\n")


def test_an_unknown_name_is_an_error():
    with pytest.raises(KeyError, match="fish"):
        listed("fish")


def test_every_name_that_is_asked_for_has_a_list():
    asked = {name for call in CALLS if getattr(call.func, "id", "") == "listed" for name in texts_in(call)}
    assert len(asked) > 50
    assert asked <= set(LIST_NAMES)


def test_every_list_is_used():
    """Those with a colon are features of the model, which takes them all."""
    assert {name for name in LIST_NAMES if ":" not in name} <= set().union(*map(texts_in, MODULES))


def test_names_above_one_another_share_a_list():
    assert parse_lists("[a]\n[b]\ncod sea_bass\n") == {"a": {"cod", "sea bass"}, "b": {"cod", "sea bass"}}
