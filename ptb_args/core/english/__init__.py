"""What we know of English, in one place for all other packages: lemmas, classes of words, and how to find a verb.

A tree does not say which of its verbs are main verbs, or which are passive. *Were fed* has one main verb:

>>> from ptb_args.core.english.verbs import find_verbs
>>> from ptb_args.read.parsing import parse_sentence
>>> sentence = parse_sentence("(S (NP (NNS Owls)) (VP (VBD were) (VP (VBN fed))))")
>>> [(verb.lemma, verb.passive) for verb in find_verbs(sentence)]
[('feed', True)]

The lists of words are in wordlists.txt and expressions.txt. The `.tsv` files hold counts from corpora, and PropBank's
senses.
"""
