"""The forms that text comes in. Each is a module with a `FORM`, as `form.py` describes it.

A parser must get the words that someone said or wrote, and none of the codes around them. From the CHAT line
`*CHI: &-um give me dat [: that] .`, it gets *give me that .*, with `CHI` as the speaker in its metadata.
"""

from ptb_args.read.inputs.forms import chat, coca, html, jsonl, prose, subtitles, tagged, text_table, vertical, xml
from ptb_args.read.inputs.forms.form import Form

# The first that recognizes a file reads it.
_MODULES = (chat, coca, subtitles, vertical, html, xml, jsonl, tagged, text_table, prose)
FORMS: dict[str, Form] = {each.FORM.name: each.FORM for each in _MODULES}
PROSE = prose.FORM
