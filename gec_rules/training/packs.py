"""Building a pack. The long stages are cached, so a stopped build goes on from where it was."""

from pathlib import Path

from gec_rules.evidence.calibration import Calibration
from gec_rules.evidence.judge import Judge
from gec_rules.evidence.pack import save_pack
from gec_rules.rules.lexicon import DEFAULT_PACK
from gec_rules.rules.manifest import MANIFEST, checked_manifest
from gec_rules.training.candidates import joined_candidates
from gec_rules.training.corpus import parse_corpus
from gec_rules.training.forests import fit_forests
from gec_rules.training.native_evidence import native_evidence
from gec_rules.training.recipe import Recipe
from gec_rules.training.trials import Trier, for_forests
from gec_rules.training.tuning import tune
from gec_rules.training.workshop import PARSED_AT_ONCE, Workshop, copy_tables
from gec_rules.workers.ordered import batched
from scorer.errors import InputError
from scorer.files.atomic import atomic_folder
from scorer.version import VERSION


def check_destination(out: Path) -> None:
    if out.is_dir() and any(out.iterdir()) and not (out / MANIFEST).exists():
        raise InputError("is neither empty nor a pack; name another folder for --out", out)


def build_pack(recipe: Recipe, out: Path, shop: Workshop) -> None:
    check_destination(out)
    about = recipe.about | {
        "parser": shop.parser.signature,
        "seed": shop.seed,
        "built_by": f"gec-rules {VERSION}",
    }
    if recipe.base:
        about["base"] = checked_manifest(recipe.base).get("about", {})
    shards = parse_corpus(recipe.native, shop.parser, shop.cache, shop.jobs)
    unparsed = parse_corpus(recipe.counted, None, shop.cache, shop.jobs) if recipe.counted else []
    trier = Trier(native_evidence(shards, unparsed, recipe.base, shop), shop)
    pseudo, records = trier.on_native(shards, unparsed)
    real = None
    if recipe.learner:
        parts = shop.each("learner text", trier.on_annotated, list(batched(recipe.learner, PARSED_AT_ONCE)))
        real = for_forests(joined_candidates(parts), records)
    pack = trier.judge.pack
    pack.about, pack.records = about, records
    pack.forests = fit_forests(for_forests(pseudo, records), real, shop.seed)
    if recipe.dev:
        pack.calibration = tune(recipe.dev, Judge(pack, trier.judge.lexicon), shop)
    elif not recipe.learner:  # pseudo-errors alone overrate themselves on learners' text
        pack.calibration = Calibration(**checked_manifest(DEFAULT_PACK, MANIFEST)["calibration"])
    with atomic_folder(out, tuple(path.name for path in out.glob("*.npy"))) as folder:
        copy_tables(trier.evidence, folder)
        save_pack(pack, folder)
