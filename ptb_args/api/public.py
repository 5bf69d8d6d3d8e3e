"""The public names, which the package hands on."""

from ptb_args.analyse.compare.pairing import compare_arguments
from ptb_args.analyse.compare.results import Cause, ComparedVerb, Comparison, Pair, Verdict
from ptb_args.analyse.deps.conversion import to_dependencies
from ptb_args.analyse.deps.hierarchy import relation_is_a
from ptb_args.analyse.frames.augmenting import augment
from ptb_args.analyse.frames.extract import restore_tree
from ptb_args.analyse.frames.results import Dependent, Frames, Status, VerbFrames, Voice
from ptb_args.analyse.predicates import extract_predicates, to_uds_graph
from ptb_args.analyse.predpatt.results import Argument, Predicate, Predicates
from ptb_args.analyse.predpatt.state import PredicateType
from ptb_args.api.alternations import AlternationTable, alternation
from ptb_args.api.files import write_folder
from ptb_args.api.frames import extract_frames
from ptb_args.api.matching import match_trees
from ptb_args.api.text import parse_text
from ptb_args.api.trees import decoordinate, mark_heads, remove_empties
from ptb_args.core.dependencies import Dependencies, Edge, Word
from ptb_args.core.errors import InputError
from ptb_args.core.treebank.labels import Label
from ptb_args.core.treebank.tree import Tree
from ptb_args.query.index.building import build_index
from ptb_args.query.index.querying import read_index
from ptb_args.query.index.reference import reference
from ptb_args.query.lexicon.concordance import Concordance, search
from ptb_args.query.lexicon.counting import build_lexicon
from ptb_args.query.lexicon.entries import Entry, FrameCount
from ptb_args.query.lexicon.lexicon import Lexicon
from ptb_args.query.lexicon.tabulating import count
from ptb_args.query.occurrences.choosing import columns
from ptb_args.read.conllu import read_conllu
from ptb_args.read.corpus import parse_tree, read_trees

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
    "Status",
    "Tree",
    "VerbFrames",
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
    "to_dependencies",
    "to_uds_graph",
    "write_folder",
]
