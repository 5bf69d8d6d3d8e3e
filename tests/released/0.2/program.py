"""A user's program. program.txt is what it printed with version 0.2.0."""

import ptb_args
from ptb_args.compat import PredPatt, filters

TREES = """
(S (NP-SBJ (NNP Ann)) (VP (VBD gave) (NP (PRP us)) (NP (DT a) (NN pear))))
(S (NP-SBJ (NNP Bo)) (VP (VBD gave) (PRT (RP up)) (NP (NP (NN reliance)) (PP (IN on) (NP (NN wind))))))
(S (NP (NNS Owls)) (VP (VBD were) (VP (VBN fed) (PP (IN by) (NP (NNP Ann))))))
"""
trees = list(ptb_args.read_trees(TREES))
lexicon = ptb_args.build_lexicon(trees, pos="verb,noun", by=lambda tree: tree.tokens()[0])
again = ptb_args.Lexicon.from_json(sum([lexicon, lexicon]).to_json())
print(again.view("coarse", phrasal=True).select(["give up", "reliance"], min_count=2).rows())
print(lexicon.view("class").rows(stats=True)[0])
print(lexicon.select("feed").fillers(), lexicon.view("class").wide()[0])
print(ptb_args.build_lexicon(trees[:1]).contrast(ptb_args.build_lexicon(trees[1:])))
print(ptb_args.search(trees, ["give"], frame="NP NP", detail="class").rows())
for tree in trees:
    print([(verb.lemma, verb.frames, verb.coarse, str(verb.voice)) for verb in ptb_args.extract_frames(tree)])
    print(ptb_args.augment(tree), ptb_args.to_dependencies(tree, enhanced=True).to_triples())
    print([each.pattern for each in ptb_args.extract_predicates(tree, simple=True)])
    print([str(pair.verdict) for verb in ptb_args.compare_arguments(tree) for pair in verb.pairs])
    print([each.phrase() for each in PredPatt.from_constituency(text=str(tree)).instances if filters.isPredVerb(each)])
