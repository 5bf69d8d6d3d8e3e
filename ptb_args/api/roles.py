"""Senses and roles, for one tree or printed for a corpus."""

from contextlib import closing
from dataclasses import dataclass

from ptb_args.analyse.deps.conversion import ConversionOptions
from ptb_args.analyse.frames.analysis import AnalysisOptions, AnyRules, analyse, analysis_options
from ptb_args.analyse.roles.labelling import roles_of
from ptb_args.analyse.roles.results import Roles
from ptb_args.api.dependencies import dependencies_in
from ptb_args.api.running import Notes, Run, listing
from ptb_args.query.lexicon.selection import Selection
from ptb_args.read.inputs.record import Record
from ptb_args.read.sentences import AnyTree, read_record
from ptb_args.write.roles import ConllNumbering, conll_rows, roles_header, roles_text, with_propositions


def extract_roles(tree: AnyTree, rules: AnyRules = "auto", *, bare: bool = False, explain: bool = False) -> Roles:
    """Each main verb with its sense and roles, as PropBank labels them. With `explain`, each has its `reason`.

    >>> extract_roles("(S (NP (NNS Owls)) (VP (VBP hunt) (NP (NNS mice)) (PP (IN at) (NP (NN night)))))")
    hunt.01  [ARG0: Owls] [V: hunt] [ARG1: mice] [ARGM-TMP: at night]
    """
    return roles_of(analyse(tree, analysis_options(rules, bare=bare)), explain=explain)


@dataclass(frozen=True)
class RolePrinter:
    """Prints what `extract_roles` gives for each sentence of a run, or only the roles of these verbs."""

    options: AnalysisOptions
    verbs: tuple[str, ...]
    form: str
    explain: bool

    def print(self, run: Run) -> None:
        if self.form in ("conll", "conllu"):
            run.ignored(f"with --format {self.form}", explain=self.explain)
        if self.form == "conll":
            self._print_columns(run)
        else:
            run.print(self._text, roles_header(self.form, self.explain))
        Selection(self.verbs).explain(run.warn, run.lemmas)

    def _text(self, record: Record, notes: Notes) -> str:
        found = roles_of(notes.analyse(read_record(record, notes.warn), self.options), self.verbs, self.explain)
        if self.form == "conllu":
            return with_propositions(dependencies_in(record, ConversionOptions(), notes.warn), found)
        return roles_text(found, self.form, self.explain)

    def _print_columns(self, run: Run) -> None:
        numbering = ConllNumbering()
        with run.writing() as (run, write), closing(run.results(listing(self._rows))) as results:
            for sentences in results:
                write("".join(numbering.text(document, rows) for document, rows in sentences))

    def _rows(self, record: Record, notes: Notes) -> tuple[str, list[str]]:
        sentence = read_record(record, notes.warn)
        found = roles_of(notes.analyse(sentence, self.options, keep=True), self.verbs)
        return record.meta.get("doc") or record.meta.get("file") or "text", conll_rows(found, sentence)
