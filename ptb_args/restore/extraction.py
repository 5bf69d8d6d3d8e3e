"""The gaps of relative clauses, questions, and fronted quotations and predicates."""

from collections import defaultdict

from ptb_args.english.lemmas import lemma
from ptb_args.english.valency import is_transitive, takes_clause, takes_two_objects, valency
from ptb_args.english.verbs import Verb, first_verb_tag, is_time, subject_of
from ptb_args.english.wordlists import word_lists
from ptb_args.restore.editing import NEAR, Editor, child, first_word
from ptb_args.restore.features import Context, describe
from ptb_args.restore.functions import new_tags
from ptb_args.restore.model import judge
from ptb_args.treebank.heads import head_word
from ptb_args.treebank.labels import WH_PHRASES
from ptb_args.treebank.tree import Tree

_QUOTES = ("S", "SQ", "SBARQ", "SINV", "FRAG")
_ADVERBIAL_NOUNS = ("way", "ways", "reason", "reasons", "place", "places")
_ONLY_WITH_SUBJECT = frozenset("allow believe consider enable encourage find force know persuade require urge".split())
_SPENDING = ("cost", "pay", "spend", "take", "use", "waste")
_ASIDES = frozenset({("you", "know"), ("you", "see"), ("i", "mean")})
_WH_GAP = "restored gap of a wh-phrase"
_ByClause = dict[Tree | None, list[Verb]]


def add_extraction_gaps(editor: Editor, verbs: list[Verb]) -> None:
    by_clause: _ByClause = defaultdict(list)
    for verb in verbs:
        by_clause[verb.clause].append(verb)
    for phrase in editor.sentence.phrases:
        if phrase.cat in ("SBAR", "SBARQ") and (body := child(phrase, "S", "SQ", "SINV")):
            if wh := child(phrase, *WH_PHRASES) or _silent_pronoun(editor, phrase, body, by_clause):
                for clause in _conjuncts(body):
                    _add_wh_gap(editor, wh, clause, by_clause)
        elif phrase.cat == "ADJP" and phrase.children and phrase.children[-1].cat in ("S", "SBAR"):
            _add_tough_gap(editor, phrase, by_clause)
    for verb in verbs:
        _add_fronted(editor, verb, by_clause)


def complements(verb: Verb, *cats: str) -> list[Tree]:
    """As the tree stands now, with any gaps."""
    return [
        node
        for node in verb.siblings[:NEAR]
        if node.cat in cats and not (node.label.tags and ("SBJ" in node.label.tags or is_adjunct(node)))
    ]


def is_adjunct(node: Tree) -> bool:
    tags = node.label.tags
    return node.label.is_adverbial and "CLR" not in tags and "PRD" not in tags


def stranded_preposition(verb: Verb) -> Tree | None:
    phrases = verb.siblings[:NEAR]
    phrases += [inner for phrase in phrases if phrase.cat == "ADJP" for inner in phrase.children[:NEAR]]
    return next(
        (each for each in phrases if each.cat == "PP" and each.children and each.children[-1].cat in ("IN", "TO")), None
    )


def _conjuncts(clause: Tree) -> list[Tree]:
    return [clause] if child(clause, "VP") or not child(clause, "S") else [c for c in clause.children if c.cat == "S"]


def _silent_pronoun(editor: Editor, clause: Tree, body: Tree, by_clause: _ByClause) -> Tree | None:
    """the boat *0* she built; the day *0* we left"""
    above = clause.parent
    if above is None or above.cat != "NP" or above.children[0] is clause or is_adjunct(clause):
        return None
    noun, opener, verbs = above.children[0], clause.children[0], by_clause.get(body)
    lacks_subject = subject_of(body) is None and first_verb_tag(body) != "TO"
    if noun.cat != "NP" or (opener.low == "that" and not lacks_subject):
        # The hope that we win, or the race that we won? Only a missing part tells.
        noun = above
        lacks_object = verbs and valency(verbs[0].lemma).object > 0.7 and not verbs[0].passive
        if not (lacks_subject or (verbs and lacks_object and not complements(verbs[0], "NP", "S", "SBAR", "ADJP"))):
            return None
    if body.start > clause.start and opener.low not in ("that", "for"):
        return None
    adverbial = head_word(noun).low in _ADVERBIAL_NOUNS or is_time(noun)
    # But: the days *0* we wasted.
    if adverbial and verbs and valency(verbs[0].lemma).object > (0.8 if is_time(noun) else 0.5):
        adverbial = (
            head_word(noun).low in ("way", "reason", "time", "times")
            or bool(complements(verbs[0], "NP", "S", "SBAR"))
            or verbs[0].passive
        )
    return editor.add_gap(clause, 0, "WHADVP" if adverbial else "WHNP", "0", None, "restored pronoun")


def _add_wh_gap(editor: Editor, wh: Tree, clause: Tree, by_clause: _ByClause) -> None:
    reason = "restored gap of a wh-phrase"
    infinitive = first_verb_tag(clause) == "TO"
    if wh.cat == "WHNP" and subject_of(clause) is None and not infinitive:
        editor.add_subject(clause, "*T*", wh, reason)
    elif wh.cat == "WHNP" and head_word(wh).low not in ("times", "time"):
        verbs = by_clause.get(clause, [])[:NEAR]
        # Of coordinated verbs, and after a silent pronoun, only one that wants an object takes the gap.
        need = 0.3 if len(verbs) > 1 or (infinitive and wh.start == wh.end) else 0.1 if wh.start == wh.end else 0
        if infinitive and wh.parent and wh.parent.parent and head_word(wh.parent.parent).low in ("first", "last"):
            verbs = []  # the first *T* to arrive
        placed = [_add_object_gap(editor, wh, verb, by_clause, need) for verb in verbs]
        if not any(placed) and subject_of(clause) is None:
            editor.add_subject(clause, "*T*", wh, reason)
    elif clause in by_clause:
        _add_oblique_gap(editor, wh, by_clause[clause][0])


def _add_object_gap(editor: Editor, wh: Tree, verb: Verb, by_clause: _ByClause, need: float = 0) -> bool:
    """Follows complement clauses down to the verb or preposition that lacks an object."""
    reason, lists = _WH_GAP if wh.cat == "WHNP" else "restored gap of a fronted phrase", word_lists()
    chain = [verb]
    for verb in chain:
        if phrase := stranded_preposition(verb):
            return bool(editor.add_after(phrase.children[-1], "NP", "*T*", wh, reason))
        inner = next(iter(complements(verb, "S", "SBAR", "ADJP")), None)
        inner = inner if inner is None or inner.cat == "S" else None if child(inner, *WH_PHRASES) else child(inner, "S")
        # The days that it takes to get there: these verbs want the gap themselves.
        if (
            inner is None
            or len(chain) > 5
            or (verb.lemma in _SPENDING and not verb.passive and verb.token.low != "used")
        ):
            break
        lacks_subject = subject_of(inner) is None and first_verb_tag(inner) not in ("TO", "VBG", "VB")
        if lacks_subject and not verb.passive and verb.lemma not in lists["verb: linking"]:
            return bool(editor.add_subject(inner, "*T*", wh, reason))
        chain += by_clause.get(inner, [])[:1]
    for above, verb in reversed(list(zip([None, *chain], chain, strict=False))):
        objects = complements(verb, "NP")
        if verb.lemma in ("be", "become") and not complements(verb, "NP", "ADJP", "PP", "S", "SBAR", "UCP"):
            return bool(editor.add_complement(verb, "NP-PRD", "*T*", wh, reason, subject_of(verb.phrase)))
        wants_object = not objects and not verb.passive and verb.lemma not in lists["verb: intransitive"]
        if complements(verb, "SBAR") or any(subject_of(each) for each in complements(verb, "S")):
            wants_object = wants_object and verb.lemma in lists["verb: addressing"]
        # The horse that we expect *to win*; but the race that we expect to win, which only the world can tell.
        if above and verb.clause and _raises_gap(above, verb, wants_object, wh):
            return bool(editor.add_subject(verb.clause, "*T*", wh, reason))
        if wants_object and valency(verb.lemma).object >= need:
            return bool(editor.add_complement(verb, "NP", "*T*", wh, reason))
        if len(objects) + verb.passive == 1 and (wh.start < wh.end or (objects and head_word(objects[0]).cat == "PRP")):
            last = objects[0] if objects else None
            if verb.lemma in ("call", "name", "consider"):
                return bool(editor.add_complement(verb, "NP-PRD", "*T*", wh, reason, last))
            if takes_two_objects(verb.lemma):
                return bool(editor.add_complement(verb, "NP", "*T*", wh, reason, last))
    return False


def _raises_gap(above: Verb, verb: Verb, wants_object: bool, wh: Tree) -> bool:
    if above.passive or subject_of(verb.clause) or complements(above, "NP"):
        return False
    if above.lemma in _ONLY_WITH_SUBJECT:
        return True
    if above.lemma not in ("expect", "want", "need", "like", "intend", "ask"):
        return False
    is_person = head_word(wh).low in ("who", "whom")
    return (
        not wants_object
        or not is_transitive(verb.lemma)
        or verb.lemma in ("win", "lose")
        or (is_person and above.lemma == "expect")
    )


def _add_tough_gap(editor: Editor, phrase: Tree, by_clause: _ByClause) -> None:
    """This oven is hard to clean *T*; it is too heavy to lift *T*."""
    clause = phrase.children[-1]
    body = child(clause, "S") if clause.cat == "SBAR" else clause
    if body not in by_clause or body is None or first_verb_tag(body) != "TO" or child(clause, *WH_PHRASES):
        return
    verb, word = by_clause[body][0], head_word(phrase)
    graded = first_word(phrase).low == "too" and valency(verb.lemma).object > 0.8
    if not (lemma(word.word, word.cat) in word_lists()["tough adjectives"] or graded):
        return
    host = phrase.parent
    while host is not None and host.cat == "VP":
        host = host.parent
    subject = subject_of(host) or (child(host, "NP") if host and host.cat == "NP" else None)
    # In "it is hard to breathe", the infinitive is the subject.
    need = 0.85 if subject is not None and first_word(subject).low == "it" else 0
    if subject is not None and not complements(verb, "SBAR"):
        _add_object_gap(editor, subject, verb, by_clause, need)


def _add_oblique_gap(editor: Editor, wh: Tree, verb: Verb) -> None:
    """the farmer *to whom* we spoke; *where* is it"""
    cat, last = wh.cat.removeprefix("WH"), verb.siblings[-1] if verb.siblings else None
    is_linking = verb.lemma == "be" or (cat == "ADJP" and verb.lemma in word_lists()["verb: linking"])
    if is_linking and not any("PRD" in node.label.tags for node in verb.siblings[:NEAR]):
        editor.add_complement(verb, f"{cat}-PRD", "*T*", wh, _WH_GAP, last)
    elif cat == "PP":
        context, phrase = Context(verb), describe(wh)
        judgement = judge(context.features(phrase, len(context.phrases), tagged=False))
        label = "-".join([cat, *new_tags(context, phrase, judgement, True)])
        editor.add_complement(verb, label, "*T*", wh, judgement, last)
    elif cat == "ADVP":
        word = head_word(wh).low
        tag = {"where": "-LOC", "when": "-TMP", "why": "-PRP", "how": "-MNR"}.get(word, "")
        placing = word == "where" and verb.lemma in word_lists()["verb: placing"]
        editor.add_complement(verb, f"ADVP{tag}{'-CLR' * placing}", "*T*", wh, _WH_GAP, last)


def _add_fronted(editor: Editor, verb: Verb, by_clause: _ByClause) -> None:
    """*It will reopen* , they said; *here* is the map; *that song* I hated."""
    clause, reason = verb.clause, "restored gap of a fronted phrase"
    if clause is None or clause.cat not in ("S", "SINV", "PRN") or verb.passive:
        return
    saying, first = verb.lemma in word_lists()["verb: saying"], clause.children[0]
    if not saying and (first is verb.top or "SBJ" in first.label.tags):
        return
    before = [node for node in clause.children[:NEAR] if node.end <= verb.token.start and "SBJ" not in node.label.tags]
    if clause.cat == "S" and (noun := _topic(clause, before)) and not (saying and child(clause, "``")):
        _add_object_gap(editor, noun, verb, by_clause, need=0.5)
    # They told *us*: the one addressed leaves room for a quotation.
    addressed = verb.lemma in ("tell", "ask", "assure", "warn") and len(complements(verb, "NP")) == 1
    if complements(verb, "S", "SBAR", "SBARQ", "SQ", "ADJP") or (complements(verb, "NP") and not addressed):
        return
    if verb.lemma == "be" and clause.cat == "SINV":
        if predicate := next((node for node in reversed(before) if node.cat in ("PP", "ADJP", "ADVP", "NP")), None):
            if not any(node.cat == "VP" for node in before):
                editor.add_complement(verb, f"{predicate.cat}-PRD", "*T*", predicate, reason)
        return
    subject = subject_of(clause)
    if subject and (first_word(subject).low, verb.token.low) in _ASIDES and not verb.auxiliary:
        return
    quote = next((node for node in before if node.cat in _QUOTES and _is_statement(node)), None)
    quote = quote or _in_quotation_marks(before)
    if addressed and not child(clause, "''"):
        return
    if quote is None and saying:
        quote = _around_parenthesis(clause) or _previous_clause(clause, verb)
    elif clause.cat != "SINV" and not (saying or takes_clause(verb.lemma) or child(clause, "''")):
        return
    if quote is not None:
        reason = "restored gap of a quotation"
        last = complements(verb, "NP")[0] if addressed else None
        if _is_direct(quote, editor.sentence.tokens):
            editor.add_complement(verb, "S", "*T*", quote, reason, last)
        else:
            editor.add_gap(editor.add_complement(verb, "SBAR", "0", None, reason, last), 1, "S", "*T*", quote, reason)


def _is_direct(quote: Tree, tokens: list[Tree]) -> bool:
    """Speech that is only partly in quotation marks is reported. Its opening mark may be in an earlier sentence."""
    start = max(0, quote.start - 1)
    marks = [token for token in tokens[start : min(quote.end + 2, start + 200)] if token.cat in ("``", "''")]
    return bool(marks) and (marks[0].cat == "''" or marks[0].start <= quote.start)


def _topic(clause: Tree, before: list[Tree]) -> Tree | None:
    """A noun phrase straight before the subject that is no time and no one addressed."""
    noun = next((node for node in before if node.cat == "NP"), None)
    subject = subject_of(clause)
    if noun is None or subject is None or noun.label.is_adverbial or not 0 <= subject.start - noun.end <= 1:
        return None
    word = head_word(noun)
    addressed = subject.start > noun.end and (word.cat in ("NNP", "PRP") or noun.end - noun.start == 1)
    return None if addressed or is_time(noun) or word.low in _ADVERBIAL_NOUNS else noun


def _in_quotation_marks(before: list[Tree]) -> Tree | None:
    """`` *No* , '' she said."""
    opened = next((i for i, node in enumerate(before) if node.cat == "``"), None)
    closed = next((i for i, node in enumerate(before) if node.cat == "''"), 0)
    inside = before[0 if opened is None else opened : closed]
    return next((node for node in inside if node.children), None)


def _previous_clause(clause: Tree, verb: Verb) -> Tree | None:
    """(S *It sank*) , (S she said)"""
    above = clause.parent
    if above is None or above.cat != "S" or verb.siblings or not subject_of(clause) or len(above.children) > NEAR:
        return None
    at = above.children.index(clause)
    earlier = above.children[at - 2] if at > 1 and above.children[at - 1].cat == "," else None
    return (
        earlier if earlier and earlier.cat in _QUOTES and verb.lemma in ("say", "think", "believe", "guess") else None
    )


def _is_statement(clause: Tree) -> bool:
    return subject_of(clause) is not None or first_verb_tag(clause) not in ("TO", "VBG", "VBN")


def _around_parenthesis(clause: Tree) -> Tree | None:
    """The bridge , *they said* , will reopen."""
    above = clause if clause.cat == "PRN" else clause.parent
    if above is None or above.cat != "PRN":
        return None
    while above is not None and above.cat not in _QUOTES:
        above = above.parent
    return above
