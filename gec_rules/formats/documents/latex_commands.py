"""What LaTeX's common commands and environments do to a sentence. Any other command is an opaque word."""

from gec_rules.morphology.wordlists import words

# Their last argument is prose. The number is of the arguments in braces before it.
STYLES = dict.fromkeys(
    words(
        "emph textbf textit textsl textsc textsf textrm textup textmd textnormal underline uline hl mbox "
        "enquote alert hyperref"
    ),
    0,
) | dict.fromkeys(words("textcolor colorbox href hyperlink"), 1)
HEADINGS = dict.fromkeys(
    words(
        "part chapter section subsection subsubsection paragraph subparagraph title subtitle caption "
        "frametitle framesubtitle"
    ),
    0,
) | {"multicolumn": 2, "multirow": 2, "captionof": 1}
NOTES = words("footnote footnotetext endnote thanks marginpar todo")
CITATIONS = words("cite citep parencite autocite footcite supercite nocite footnotemark")
# After one of these, a citation is a noun phrase.
BEFORE_CITED_NOUN = words("in of by from to with on see and or as following cf. e.g.")

# These take no arguments, and those after them take some. Neither kind leaves a word.
SWITCHES = words(
    "em bf it sl sc sf rm bfseries itshape scshape sffamily rmfamily normalfont tiny scriptsize footnotesize "
    "small normalsize large Large LARGE huge Huge noindent indent centering raggedright protect xspace relax "
    "- / @ !"
)
SILENT = words(
    "label index color vspace phantomsection setlength setcounter addtocounter pagestyle thispagestyle"
)
SPACES = words(", ; : quad qquad hfill hspace enspace thinspace space") | set(" \t\r\n")
BREAKS = words(
    "par item bibitem maketitle tableofcontents newpage clearpage pagebreak appendix smallskip medskip "
    "bigskip input include includegraphics bibliography bibliographystyle printbibliography hline cline "
    "toprule midrule bottomrule author date keywords"
)
DEFINITIONS = words(
    "newcommand renewcommand providecommand def gdef edef newenvironment renewenvironment "
    "NewDocumentCommand DeclareMathOperator"
)
# `%` and `\\` mean nothing in their arguments, which any character may enclose.
VERBATIM = words("verb lstinline mintinline url path href")
ACCENTS = words("' ` \" ^ ~ = . c v u H k r")
LETTERS = words("ss o O l L ae AE oe OE aa AA i ldots dots textendash textemdash")

FRAGMENT_ENVIRONMENTS = words(
    "itemize enumerate description inparaenum compactitem tabular tabularx longtable table figure subfigure "
    "wrapfigure center flushright verse frame block columns column titlepage"
)
PROSE_ENVIRONMENTS = FRAGMENT_ENVIRONMENTS | words(
    "document abstract quote quotation flushleft minipage multicols letter theorem lemma proposition "
    "corollary definition remark example proof acknowledgments acknowledgements acks appendix appendices "
    "frontmatter sloppypar spacing singlespace onehalfspace doublespace landscape small CJK"
)
OTHER_ENVIRONMENTS = words(
    "equation align alignat flalign gather multline eqnarray displaymath math subequations array verbatim "
    "Verbatim lstlisting minted alltt comment tikzpicture picture algorithm algorithmic thebibliography "
    "filecontents keyword keywords"
)
