from gec_rules.rules.fixes import Change, rewrite
from gec_rules.rules.misfits import Misfit


def respell(misfit: Misfit, text: str) -> Change:
    """The word keeps its capital, and gets one if it opens the sentence."""
    if misfit.head.text.isupper() and len(misfit.head.text) > 2:
        return rewrite(misfit.head, text.upper())
    needs_capital = misfit.opens_sentence or misfit.head.text[0].isupper()
    return rewrite(misfit.head, text[0].upper() + text[1:] if needs_capital else text)
