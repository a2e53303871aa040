"""What a table remembers between its trials changes no result."""

import random

import pytest
from tests.support import example, load

from slabcert.evaluation.trials import Verifier


def outcome(trial):
    checks = [(c.id, c.status, c.utilisation, str(c.message)) for c in trial.checks]
    return checks, [(f.id, str(f.message)) for f in trial.findings]


def tried(campaign, designs):
    """The designs one after another in one search, which is how they come to share a memory."""
    trials = []

    def search():
        for design in designs:
            trials.append((yield design))

    Verifier(campaign.selections[0], campaign.data).run([search()])
    return trials


@pytest.mark.parametrize(
    "name", ["ec4-synthetic", "bs-synthetic", "sdi-synthetic", "catalogue-uk", "fire-synthetic"]
)
def test_a_trial_after_others_is_the_same_as_that_trial_alone(name):
    campaign = load(example(name))
    choose = random.Random(name).choice
    design = dict(campaign.data.records("designs")[0].data)
    design.pop("spans", None)
    design |= {"least_frequency": 6.0, "fire": {"period": 3600.0, "psi": 0.3}}
    design |= {"rib_bars": {"diameter": 10.0, "height": 35.0, "yield_strength": 500.0}}
    choices = {
        "imposed_load": [0.0, 2e-3, 9e-3],
        "span": [2400.0, 3000.0, 4200.0],
        "depth": [130.0, 170.0],
        "props": [0, 1],
        "position": ["single", "end"],
    }
    design |= {key: values[0] for key, values in choices.items()}
    designs = []
    for _ in range(14):
        key = choose(["imposed_load", "span", *choices])
        design = design | {key: choose(choices[key])}
        designs.append(design)

    for design, trial in zip(designs, tried(campaign, designs), strict=True):
        assert outcome(trial) == outcome(alone(campaign, design))


def alone(campaign, design):
    """One trial with no memory, as `check` runs."""
    verifier = Verifier(campaign.selections[0], campaign.data)
    object.__setattr__(verifier._context, "memory", None)
    return verifier._verify({"#1": design})["#1"]


def test_a_segment_is_checked_though_the_trials_before_named_none():
    campaign = load(example("novalosa"))
    design = dict(campaign.data.records("designs")[0].data)
    design.pop("segment", None)
    of_a_segment = design | {"segment": "thin"}

    def subjects(trial):
        return {item.subject for item in trial.rests_on}

    first, second = tried(campaign, [design, of_a_segment])
    assert subjects(second) == subjects(alone(campaign, of_a_segment)) != subjects(first)


@pytest.mark.parametrize(
    "changes",
    [
        {"spans": [2000.0, 3600.0], "span": None, "position": None, "props": 0},
        {"imposed_load": None},
    ],
    ids=["unequal spans", "no imposed load"],
)
def test_memory_changes_nothing_for_a_floor_or_for_a_design_with_no_load(changes):
    campaign = load(example("ec4-synthetic"))
    design = dict(campaign.data.records("designs")[0].data) | {"least_frequency": 6.0} | changes
    design = {key: value for key, value in design.items() if value is not None}
    (trial,) = tried(campaign, [design])
    assert outcome(trial) == outcome(alone(campaign, design))
