"""The public functions, and the one runner that takes a corpus through workers.

A function here turns its plain arguments into the objects of the layers below, and hands the work to `running.py`.
The commands call the same functions. `public.py` lists the names that `ptb_args` offers.
"""
