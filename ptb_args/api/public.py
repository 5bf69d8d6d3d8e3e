"""The public names, which the package hands on."""

from ptb_args.analyse.compare.results import Cause, ComparedVerb, Comparison, Pair, Verdict
from ptb_args.analyse.frames.results import Dependent, Frames, Status, VerbFrames, Voice
from ptb_args.analyse.predpatt.results import Argument, Predicate, Predicates
from ptb_args.analyse.predpatt.state import PredicateType
from ptb_args.analyse.roles.results import Role, Roles, VerbRoles
from ptb_args.api.alternations import AlternationTable, alternation
from ptb_args.api.dependencies import compare_arguments, extract_predicates, to_dependencies, to_uds_graph
from ptb_args.api.files import write_folder, write_report
from ptb_args.api.frames import augment, extract_frames
from ptb_args.api.indexing import build_index
from ptb_args.api.lexicon import build_lexicon
from ptb_args.api.questions import count, search
from ptb_args.api.reading import parse_tree, read_conllu, read_index, read_trees
from ptb_args.api.roles import extract_roles
from ptb_args.api.sql import sql
from ptb_args.api.text import parse_text
from ptb_args.api.trees import decoordinate, mark_heads, match_trees, remove_empties, restore_tree
from ptb_args.api.valency import valency
from ptb_args.core.dependencies import Dependencies, Edge, Word, relation_is_a
from ptb_args.core.errors import InputError
from ptb_args.core.treebank.labels import Label
from ptb_args.core.treebank.tree import Tree
from ptb_args.query.index.reference import reference
from ptb_args.query.lexicon.concordance import Concordance
from ptb_args.query.lexicon.entries import Entry, FrameCount
from ptb_args.query.lexicon.lexicon import Lexicon
from ptb_args.query.occurrences.choosing import columns
from ptb_args.query.valency.dictionary import Valency

__all__ = [
    "AlternationTable",
    "Argument",
    "Cause",
    "ComparedVerb",
    "Comparison",
    "Concordance",
    "Dependencies",
    "Dependent",
    "Edge",
    "Entry",
    "FrameCount",
    "Frames",
    "InputError",
    "Label",
    "Lexicon",
    "Pair",
    "Predicate",
    "PredicateType",
    "Predicates",
    "Role",
    "Roles",
    "Status",
    "Tree",
    "Valency",
    "VerbFrames",
    "VerbRoles",
    "Verdict",
    "Voice",
    "Word",
    "alternation",
    "augment",
    "build_index",
    "build_lexicon",
    "columns",
    "compare_arguments",
    "count",
    "decoordinate",
    "extract_frames",
    "extract_predicates",
    "extract_roles",
    "mark_heads",
    "match_trees",
    "parse_text",
    "parse_tree",
    "read_conllu",
    "read_index",
    "read_trees",
    "reference",
    "relation_is_a",
    "remove_empties",
    "restore_tree",
    "search",
    "sql",
    "to_dependencies",
    "to_uds_graph",
    "valency",
    "write_folder",
    "write_report",
]
