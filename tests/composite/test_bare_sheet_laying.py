"""How the sheets are laid: their joints, overhangs, sag and conditions. Figures are in kN and m."""

import itertools
from dataclasses import replace

import pytest
from pytest import approx

from floors import solved
from sheets import (
    BS,
    EC4,
    PSF,
    SDI,
    SECOND_MOMENT,
    STEEL_MODULUS,
    WET,
    demand,
    sheet,
    sheet_input,
    sides,
)
from slabcert.composite.formwork.checks import bare_sheet
from slabcert.composite.laying.runs import Bays, possible_runs
from slabcert.composite.slab import Slab
from slabcert.core.hooks import Context
from support import load

EI = STEEL_MODULUS[EC4] * SECOND_MOMENT
w = 1.5 * (WET + 1.5)


def floor(spans, code=EC4, **keys):
    return sheet(code, spans=[f"{L} m" for L in spans], **keys)


def slab_of(code=EC4, deck=None, **design):
    campaign = load(sheet_input(code, deck=deck, **design))
    (selection,) = campaign.selections
    context = Context(campaign.data, selection.ruleset, selection.options)
    return Slab(context, campaign.data.records("designs")[0])


def sheets_of_every_laying(count, sizes):
    """The spans under each sheet, of all the ways to cover a floor with sheets of these sizes."""
    found = set()
    for number in range(count):
        for joints in itertools.combinations(range(1, count), number):
            laying = [tuple(range(*ends)) for ends in itertools.pairwise([0, *joints, count])]
            if all(len(covered) in sizes for covered in laying):
                found.update(laying)
    return found


@pytest.mark.parametrize(("left", "right"), [(0, 0), (1, 0), (0, 1), (1, 1)])
@pytest.mark.parametrize("covered", [1, 2, 3])
def test_every_place_for_a_joint_is_tried_and_an_end_sheet_covers_its_cantilever(covered, left, right):
    overhang = Bays(800, 1, is_cantilever=True, is_overhang=True)
    for count in range(covered, 9):
        sizes = {1: [1], 2: [2, 3] if count % 2 else [2], 3: range(3, 9)}[covered]
        expected = set()
        for spans in sheets_of_every_laying(count, sizes):
            before = [0] if left and 0 in spans else []
            after = [left + count] if right and count - 1 in spans else []
            expected.add((*before, *(left + span for span in spans), *after))
        members = (overhang,) * left + (Bays(3000, 1),) * count + (overhang,) * right
        assert {run.owners for run in possible_runs(members, covered)} == expected


@pytest.mark.parametrize(("count", "hogging"), [(2, 0.125), (3, 0.117), (4, 0.117)])
def test_a_floor_of_equal_spans_takes_sdis_table(count, hogging):
    result = floor([3] * count, SDI, sheet_spans=min(count, 3))
    assert demand(result, "hogging") == approx(hogging * (1.6 * WET + 1.4 * 20 * PSF) * 3**2)


def test_seven_equal_spans_take_the_worse_of_sheets_over_two_and_over_three():
    result = floor([3] * 7, sheet_spans=2)
    assert demand(result, "hogging") == approx(w * 3**2 / 8, rel=2e-4)
    assert demand(result, "sagging") == approx(81 / 800 * w * 3**2, rel=2e-4)
    assert demand(result, "deflection") == approx(0.006884 * WET * 3**4 / EI, rel=2e-4)


@pytest.mark.parametrize("keys", [{}, {"spans": ["3 m", "2 m"]}], ids=["one span", "a floor"])
def test_a_sheet_on_one_span_has_no_checks_over_a_support(keys):
    result = sheet(EC4, sheet_spans=1, **keys)
    assert demand(result, "sagging") == approx(w * 3**2 / 8)
    assert not result.checks("sheet_hogging") + result.checks("sheet_interaction")


def test_the_unpropped_figures_are_shown_while_the_props_are_not_given():
    assert demand(sheet(EC4, props=None), "sagging") == approx(w * 3**2 / 8)
    assert slab_of(props=None).props == 0


@pytest.mark.parametrize("side", ["left", "right"])
def test_an_overhang_gives_its_span_no_relief_from_sag(side):
    result = floor([3], cantilevers={side: "0.5 m"})
    assert sides(result, "deflection") == approx((5 * WET * 3**4 / (384 * EI), 3 / 180), rel=1e-6)


@pytest.mark.parametrize("side", ["left", "right"])
@pytest.mark.parametrize("width", [None, 0.16])
def test_a_span_gives_its_overhang_no_relief_and_the_limit_is_that_of_twice_the_length(side, width):
    result = floor([2], cantilevers={side: "1.2 m"}, support_width=width and f"{width} m")
    L = 2 - width + 0.06 if width else 2
    M = WET * 1.2**2 / 2
    tip = WET * 1.2**4 / (8 * EI) + M * L / (3 * EI) * 1.2
    assert sides(result, "deflection") == approx((tip, 2 * 1.2 / 180), rel=1e-6)
    assert demand(result, "hogging") == approx(w * 1.2**2 / 2)


def test_an_overhang_adds_to_the_sag_of_the_span_beyond_its_own():
    result = floor([3.5, 2], cantilevers={"right": "0.7 m"}, sheet_spans=2)
    loads = [(bay, WET * L, 0, L) for bay, L in enumerate([3.5, 2, 0.7])]
    sag = solved([3.5, 2], 0, 0.7, loads).deflections[0].max() / EI
    assert demand(result, "deflection") == approx(sag, rel=2e-4)


@pytest.mark.parametrize("spans", [[5, 4], [4, 5]])
def test_a_propped_span_sags_most_in_its_outer_bay(spans):
    bays = [L / 2 for L in spans for _ in range(2)]
    sags = solved(bays, 0, 0, [(bay, WET * L, 0, L) for bay, L in enumerate(bays)]).deflections
    result = floor(spans, sheet_spans=2, props=1)
    assert demand(result, "deflection") == approx(max(sag.max() for sag in sags) / EI, rel=2e-4)


def test_a_span_sags_most_on_the_sheet_that_restrains_it_least():
    # The middle span is at one end of the sheet over three spans, which may lie to either side.
    spans = [2, 3, 3.6, 1.5, 2]
    sags = []
    for start, end in [(0, 3), (2, 5)]:
        bays = spans[start:end]
        loads = [(bay, WET * L, 0, L) for bay, L in enumerate(bays)]
        sags.append(solved(bays, 0, 0, loads).deflections[2 - start].max() / EI)
    assert demand(floor(spans, sheet_spans=2), "deflection") == approx(max(sags), rel=2e-4)


def test_a_prop_under_its_tip_makes_a_cantilever_a_bay():
    result = floor([1.5], cantilevers={"right": "1.5 m", "propped": True})
    assert demand(result, "hogging") == approx(w * 1.5**2 / 8)
    assert sides(result, "deflection") == approx((0.005416 * WET * 1.5**4 / EI, 1.5 / 180), rel=5e-4)


def test_an_overhang_of_known_length_is_not_assessed_while_its_span_is_unknown():
    keys = {"spans": ["3 m"], "cantilevers": {"left": "1 m"}, "support_width": "150 mm"}
    design = slab_of(deck={"height": None}, **keys)
    overhang = design.layout.members[0]
    record = replace(design.record, data={**design.record.data, "span": 1000.0})
    checks = bare_sheet(Slab(design.context, record, design=design.record, member=overhang))
    assert [check.status for check in checks] == ["not_assessed"] * 6


@pytest.mark.parametrize(("span", "is_assessed"), [(199.5, False), (200, False), (200.5, True)])
def test_a_table_gets_no_pass_for_a_span_that_the_supports_fill(span, is_assessed):
    design = slab_of(support_width="200 mm")
    trial = Slab(design.context, replace(design.record, data={**design.record.data, "span": span}))
    assert {check.status for check in bare_sheet(trial)} == {"pass" if is_assessed else "not_assessed"}


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        ({}, {"sheet_spans"}),
        ({"sheet_spans": 1}, set()),
        ({"sheet_spans": 2}, {"equal_sheet_spans"}),
        ({"sheet_spans": 3}, {"equal_sheet_spans"}),
        ({"sheet_spans": 2, "spans": ["3 m"] * 2}, set()),
        ({"sheet_spans": 2, "spans": ["3 m"] * 3}, {"odd_sheet_spans"}),
        ({"sheet_spans": 3, "spans": ["3 m"] * 3}, set()),
        ({"sheet_spans": 1, "spans": ["3 m"], "cantilevers": {"left": "1 m"}}, {"sheet_overhang"}),
    ],
)
def test_what_is_taken_for_granted_about_the_laying_is_printed(keys, expected):
    assert {finding.id for finding in slab_of(**keys).casting.findings()} == expected


@pytest.mark.parametrize("side", [None, "left", "right"])
def test_the_condition_of_one_span_lets_the_sheet_run_on_into_a_cantilever(side):
    condition = floor([3], cantilevers=side and {side: "0.5 m"}).conditions()["sheet_spans"]
    assert ("runs on into a cantilever" in condition) == bool(side)


@pytest.mark.parametrize("covered", [None, 1])
def test_the_sag_itself_carries_the_condition_of_one_span(covered):
    deflection, *_ = bare_sheet(slab_of(sheet_spans=covered))
    assumed = [step.assumption.id for step in deflection.steps if step.assumption]
    assert ("sheet_spans" in assumed) == (covered is None)


@pytest.mark.parametrize(("code", "kept"), [(EC4, "3 kN*m/m"), (BS, "3 kN*m/m"), (SDI, None)])
def test_no_kept_moment_is_called_unused_if_the_code_allows_it_or_there_is_none(code, kept):
    assert not sheet(code, deck={"kept_moment": kept}, sheet_spans=2).findings("kept_moment_unused")


def test_sdis_clear_span_needs_no_height_of_the_sheet():
    result = sheet(SDI, deck={"height": None}, support_width="150 mm")
    assert sides(result, "deflection")[1] == approx(2.85 / 180)
