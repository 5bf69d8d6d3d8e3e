"""The sample treebank, installed as `ptb_args.data`."""
