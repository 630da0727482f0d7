"""The corrector: settings in, then sentences to edits."""

import logging
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import asdict, dataclass, replace
from functools import partial
from itertools import chain
from pathlib import Path
from typing import TYPE_CHECKING, Any

from gec_rules.edit import Edit
from gec_rules.engine.analysing import analyses_of
from gec_rules.engine.chooser import Manner, choose
from gec_rules.engine.parsing import BATCH_SENTENCES, MAX_SENTENCE_TOKENS, trees_of
from gec_rules.engine.proposal import Analysis, Proposal
from gec_rules.engine.respelling import Background
from gec_rules.engine.result import Result, result_of
from gec_rules.engine.rivals import pool_rivals
from gec_rules.engine.second_pass import add_second_pass
from gec_rules.engine.why_not import gold_causes
from gec_rules.formats import text as plain_text
from gec_rules.formats.reading import read_string
from gec_rules.formats.source import SourceSentence
from gec_rules.installation.extras import require
from gec_rules.rules.catalogue import all_rules, profile_rules, within_five_types
from gec_rules.rules.declaration import WEIGHED, Rule
from gec_rules.rules.lexicon import DEFAULT_PACK, Lexicon
from gec_rules.rules.manifest import checked_manifest, pack_signature
from gec_rules.settings import Settings
from gec_rules.syntax.parser import Parser
from gec_rules.syntax.tokenizer import Tokenizer
from gec_rules.syntax.tree import Tree
from gec_rules.workers.ordered import Workers, batched, ordered_map
from scorer.files.error_types import FIVE_TYPES
from scorer.measures.tasks import task_named
from scorer.version import VERSION

if TYPE_CHECKING:
    from gec_rules.evidence.judge import Judge

WRITTEN_READER_THRESHOLD = 0.5
# GLEU has no beta. This one's threshold did best on JFLEG's development set.
TASK_BETAS = {"jfleg": 0.7}
DEFAULT_LANGUAGE_MODEL = "openai-community/gpt2"

logger = logging.getLogger("gec_rules")


@dataclass(frozen=True)
class Correction:
    """Corrected text. Each edit's `characters` gives its place in the text that was handed in."""

    text: str
    edits: tuple[Edit, ...]


def _rules_for(settings: Settings, manifest: dict[str, Any]) -> list[Rule]:
    """A pack of format 1 knows five types, and no pack knows a choice that was added after it was built."""
    rules = profile_rules(
        all_rules(map(Path, settings.rules)), settings.profile, settings.select, settings.ignore
    )
    if settings.wants_five_types or (manifest["version"] == 1 and not settings.coverage):
        rules = within_five_types(rules, settings.select)
    return [rule for rule in rules if not rule.classes or rule.name in manifest.get("weights", ())]


class Corrector:
    """Load once and use many times. The keywords are those of `Settings`; see docs/settings.md."""

    def __init__(self, profile: str = "full", **settings: Any) -> None:
        self.settings = own = Settings(profile, **settings)
        self.parser, self.tokenizer = Parser(own.parser), Tokenizer()
        self.pack_folder = Path(own.pack or DEFAULT_PACK)
        self.rules = _rules_for(own, checked_manifest(self.pack_folder, ".tsv"))
        word_lists = {name: Path(path) for name, path in own.words.items()}
        self.lexicon = Lexicon(self.pack_folder, map(Path, own.patterns), word_lists)
        self.judge = self._load_judge() if own.profile in WEIGHED else None
        beta = own.beta or (TASK_BETAS.get(own.task, task_named(own.task).beta) if own.task else None)
        self.threshold = self.threshold_for(beta) if own.min_confidence is None else own.min_confidence
        self.manner = Manner(
            by_confidence=bool(self.judge),
            for_reader=beta is None and own.min_confidence is None and own.profile != "sidorov2013",
            judges_result=own.profile != "sidorov2013",
        )
        if own.parser:
            _ = self.parser.nlp  # a wrong name is reported even if no sentence needs parsing

    def __reduce__(self) -> tuple[Any, ...]:
        return partial(Corrector, **asdict(self.settings)), ()

    def files_read(self) -> list[Path]:
        return self.settings.paths()

    def without(self, rule: Rule) -> "Corrector":
        """A corrector for trees already made, which shares all that this one has loaded."""
        reduced = object.__new__(Corrector)
        settings = replace(self.settings, ignore=[*self.settings.ignore, rule.name], reparse=False)
        vars(reduced).update(
            vars(self), settings=settings, rules=[own for own in self.rules if own is not rule]
        )
        return reduced

    def _load_judge(self) -> "Judge":
        from gec_rules.evidence.judge import Judge
        from gec_rules.evidence.pack import load_pack

        pack = load_pack(self.pack_folder)
        if self.settings.profile != "lm":
            judge = Judge(pack, self.lexicon)
            if self.settings.evidence:
                from gec_rules.methods.evidence import load_baseline

                judge.baselines += [load_baseline(Path(path)) for path in self.settings.evidence]
            return judge
        require("lm", "the profile lm")
        from gec_rules.evidence.language_model.opinion import SecondOpinion

        return SecondOpinion(pack, self.lexicon, str(self.settings.lm or DEFAULT_LANGUAGE_MODEL))

    def threshold_for(self, beta: float | None) -> float:
        """The least confidence that suits the measure F-beta, or a reader."""
        if self.judge:
            return self.judge.calibration.threshold(
                beta, any(own.error_type not in FIVE_TYPES for own in self.rules)
            )
        if self.settings.profile == "sidorov2013":
            return 0.0
        return (
            WRITTEN_READER_THRESHOLD if beta is None else round(WRITTEN_READER_THRESHOLD / (1 + beta**2), 3)
        )

    @property
    def signature(self) -> str:
        """All that is behind the edits, apart from the user's own files."""
        parts = {
            "gec-rules": VERSION,
            "profile": self.settings.profile,
            "min-confidence": self.threshold,
            "pack": pack_signature(self.pack_folder),
            "parser": self.parser.signature,
            "rules": len(self.rules),
            **(self.judge.signature if self.judge else {}),
        }
        return "|".join(f"{name}:{value}" for name, value in parts.items())

    def correct(self, text: str, format: str = "text") -> Correction:
        """Correct plain text, or `markdown`, `html` or `latex`. All but the edits stays as it was."""
        edits = [edit for result in self.results(self.read_text(text, format)) for edit in result.edits]
        return Correction(plain_text.corrected_text(text, edits), tuple(edits))

    def correct_tokens(self, sentences: Iterable[Sequence[str] | str]) -> list[list[Edit]]:
        """The edits of each tokenised sentence: a list of words, or a line with spaces between them."""
        if isinstance(sentences, str):
            raise TypeError("correct_tokens takes a list of sentences; for one string, use correct")
        lines = (words.split() if isinstance(words, str) else list(words) for words in sentences)
        sources = (SourceSentence(number, words, number + 1) for number, words in enumerate(lines))
        return [result.edits for result in self.results(sources)]

    def read_text(self, text: str, format: str = "text") -> Iterator[SourceSentence]:
        return read_string(text, format, self.tokenizer)

    def results(
        self,
        sources: Iterable[SourceSentence],
        workers: Workers = 1,
        keep_log: bool = False,
        name: str = "<text>",
    ) -> Iterator[Result]:
        """A result for each sentence, in order, as a stream. A log also says why not, for any gold edits."""
        task = partial(self._correct_batch, keep_log=keep_log)
        has_warned = False
        for batch in ordered_map(task, batched(sources, BATCH_SENTENCES), workers):
            for result in batch:
                if result.is_foreign and not has_warned:
                    has_warned = True
                    logger.warning(
                        "%s:%d: this does not look like English; such sentences are left as they are",
                        name, result.source.line,
                    )  # fmt: skip
                if len(result.source.words) > MAX_SENTENCE_TOKENS:
                    logger.warning(
                        "%s:%d: a sentence of %d tokens is over the limit of %d, and is left as it is",
                        name, result.source.line, len(result.source.words), MAX_SENTENCE_TOKENS,
                    )  # fmt: skip
                yield result

    def _correct_batch(self, sources: list[SourceSentence], keep_log: bool) -> list[Result]:
        trace = keep_log and any(source.annotators for source in sources)
        results = []
        for source, analysis in zip(sources, self.analyse(sources, trace), strict=True):
            result = result_of(source, analysis, keep_log) if analysis else Result(source, [], None, [])
            result.type_names = task_named(self.settings.task).names if self.settings.task else ""
            if trace:
                result.why_not = gold_causes(source, analysis, self.threshold)
            results.append(result)
            if analysis:
                analysis.sentence.release()
        return results

    def analyse(self, sources: Sequence[SourceSentence], trace: bool = False) -> list[Analysis | None]:
        """All that the rules did with each sentence; None for one that is empty or too long."""
        analyses = self.proposed(sources, trace)
        self._settle(list(filter(None, analyses)))
        if self.settings.wants_second_pass:
            add_second_pass(sources, analyses, self.proposed, self._settle)
        return analyses

    def _settle(self, analyses: Sequence[Analysis]) -> None:
        if self.judge:
            self.judge.weigh(analyses)
        applied = self.decide_all(analyses, self.threshold)
        if self.judge:
            self.judge.add_evidence(applied)

    def decide(self, analysis: Analysis, threshold: float) -> list[Proposal]:
        return self.decide_all([analysis], threshold)

    def decide_all(self, analyses: Sequence[Analysis], threshold: float) -> list[Proposal]:
        """Give each proposal its status, and return the applied ones."""
        if self.manner.judges_result:
            for analysis in analyses:
                pool_rivals(analysis)
        return list(chain.from_iterable(choose(analyses, self.rules, self.lexicon, threshold, self.manner)))

    def proposed(
        self, sources: Sequence[SourceSentence], trace: bool = False, background: Background | None = None
    ) -> list[Analysis | None]:
        """The sentences, parsed where they need it, with the rules' proposals not yet weighed."""
        return analyses_of(sources, self.rules, self.lexicon, self.trees, trace, background)

    def trees(self, sources: Sequence[SourceSentence]) -> list[Tree | None]:
        return trees_of(sources, self.parser, self.settings.reparse)
