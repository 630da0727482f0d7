"""What a forest may know about a preposition's place."""

from typing import NamedTuple

from gec_rules.rules.choices import Scene, Site, tag_code


class PrepositionSignals(NamedTuple):
    follows_its_head: float
    governor_tag: float
    object_tag: float
    object_is_name: float
    object_distance: float
    object_is_adverbial: float
    left_verb_seen: float
    left_verb_object_share: float
    left_verb_passive_share: float

    @classmethod
    def of(cls, site: Site, option: int, scene: Scene) -> "PrepositionSignals":
        attachment = site.choice.view
        before, noun = (attachment.preposition or attachment.first).before, attachment.object
        verb = scene.lexicon.verb(before.lemma if before.is_verb else "")
        return cls(
            attachment.head is before,
            tag_code(attachment.head),
            tag_code(noun),
            noun.is_name,
            noun.index - attachment.first.index,
            noun.label == "npadvmod",
            verb.seen,
            verb.object,
            verb.passive,
        )
