"""The lexicon as one page, which works offline and stays small however large the corpus is.

For *She gave us a net*, `survey.py` counts the frame under *give*, and keeps the sentence if it is among the clearest
examples of that frame. At the end, `examples.py` and `page.py` turn what was kept into packed JSON, and put
that into page.html with the style and the scripts. `routing.js` then shows the view that an address such as
`#/verb/give` names.
"""
