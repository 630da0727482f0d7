import re
from dataclasses import replace

from building import ESSAYS

from gec_rules import read_sentences
from gec_rules.engine.analysing import analyses_of
from gec_rules.evidence.grounds import add_grounds, clue_for
from gec_rules.evidence.judge import sites_by_rule
from gec_rules.formats.source import SourceSentence
from gec_rules.rules.catalogue import built_in_choices


def only_edit(full, sentence):
    ((edit,),) = full.correct_tokens([sentence])
    return edit


def test_counts_compare_the_correction_with_what_was_written(full):
    counts = only_edit(full, "The region is famous of its cheese .").grounds[0]
    assert re.fullmatch(
        r"In edited English: “(.*)famous for(.*)” about [\d,]+ times, “\1famous of\2” .*\.", counts
    )


def test_a_choices_reason_and_clues_name_the_words(full):
    edit = only_edit(full, "We stopped at the trains station .")
    assert edit.reason == "Before the noun “station”, “train” is usual, not “trains”."
    assert edit.grounds[-1].startswith("Clues: ") and "“station”" in edit.grounds[-1]


def test_the_log_keeps_its_features_beside_the_words(full):
    (result,) = full.results(
        [SourceSentence(0, ["It", "depends", "of", "the", "weather", "."])], keep_log=True
    )
    record = result.log[0]
    assert "“depends on" in record["grounds"][0] and ":" in record["evidence"][0]["ngram"]


def test_every_feature_of_every_choice_has_words(full):
    choices = list(built_in_choices())
    examples = [SourceSentence(0, text.split()) for rule in choices for text in (*rule.wrong, *rule.right)]
    analyses = analyses_of([*read_sentences(ESSAYS), *examples], choices, full.lexicon, full.trees)
    for analysis in analyses:
        sites_by_rule([analysis], full.lexicon, full.judge.pack.clusters)
    sites = [site for analysis in analyses for site in analysis.sites]
    clues = {
        (site.rule.name, part, clue_for(site, part, full.lexicon))
        for site in sites
        for feature in site.features()
        for part in feature.partition(":")[0].split(", ")
    }
    assert {name for name, _, _ in clues} == {rule.name for rule in choices}
    assert [(name, part) for name, part, clue in clues if not clue or "“”" in clue] == []


def test_a_choice_with_no_wording_of_its_own(full):
    (analysis,) = full.analyse([SourceSentence(0, ["We", "stopped", "at", "the", "trains", "station", "."])])
    (proposal,) = (own for own in analysis.proposals if own.status == "applied")
    proposal.rule = proposal.site.rule = replace(
        proposal.rule, model=proposal.site.model._replace(wording=None)
    )
    proposal.fix = proposal.fix._replace(reason=None)
    add_grounds(proposal, ["left 2: at the", "clause length: 7"], full.judge.pack.counts, full.lexicon)
    assert proposal.fix.reason == "Between “the” and “station”, “train” is usual, not “trains”."
    assert proposal.grounds[-1] == "Clues: “at the” before it; the clause length."
