"""The public names, which the package hands on."""

from ptb_args.alternations.results import AlternationTable, alternation
from ptb_args.compare.pairing import compare_arguments
from ptb_args.compare.results import Cause, ComparedVerb, Comparison, Pair, Verdict
from ptb_args.corpus import parse_tree, read_trees
from ptb_args.deps.conversion import to_dependencies
from ptb_args.deps.hierarchy import relation_is_a
from ptb_args.deps.reading_conllu import read_conllu
from ptb_args.deps.results import Dependencies, Edge, Word
from ptb_args.errors import InputError
from ptb_args.extracting import extract_frames
from ptb_args.folder_writing import write_folder
from ptb_args.frames.augmenting import augment
from ptb_args.frames.extract import restore_tree
from ptb_args.frames.finding_nodes import match_trees
from ptb_args.frames.results import Dependent, Frames, Status, VerbFrames, Voice
from ptb_args.head_marking import decoordinate, mark_heads, remove_empties
from ptb_args.index.building import build_index
from ptb_args.index.querying import read_index
from ptb_args.index.reference_table import reference
from ptb_args.lexicon.concordance import Concordance, search
from ptb_args.lexicon.counting_trees import build_lexicon
from ptb_args.lexicon.entries import Entry, FrameCount
from ptb_args.lexicon.lexicon import Lexicon
from ptb_args.lexicon.tabulating import count
from ptb_args.occurrences.choosing import columns
from ptb_args.predicates import extract_predicates, to_uds_graph
from ptb_args.predpatt.results import Argument, Predicate, Predicates
from ptb_args.predpatt.state import PredicateType
from ptb_args.text_parsing import parse_text
from ptb_args.treebank.labels import Label
from ptb_args.treebank.tree import Tree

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
