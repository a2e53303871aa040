"""Rules that read one of several like sizes: the span or the shear span, a depth, or a width."""

import math

import pytest
from pytest import approx

import slabcert
from hot_slabs import slab
from profiles import DOVETAIL, SHAPES, with_profile
from programmes import EC4, SDI, programme, series, specimen
from slabcert import composite
from slabcert.composite.extent import Extent
from slabcert.composite.profile.remarks import profile_tables
from slabcert.composite.series import shear_span_groups
from slabcert.composite.specimens import all_specimens
from slabcert.composite.stiffness import cracked
from slabcert.composite.weakest import Failure
from slabcert.core.hooks import Context
from slabcert.plugin import Value
from support import load, run, with_design


def context_of(data):
    campaign = load(data)
    (selection,) = campaign.selections
    return Context(campaign.data, selection.ruleset, selection.options)


def design_of(data):
    return composite.slabs(context_of(data))[0]


def mm(**sizes):
    return {key: f"{size} mm" for key, size in sizes.items()}


def on_one_span(specimens):
    return [each | mm(span=4000, length=4200) for each in specimens]


def test_specimens_of_one_span_are_grouped_by_their_shear_spans():
    data = programme(EC4, on_one_span(specimen(f"S{L_s}", 40, L_s) for L_s in (1000, 500, 750)))
    context = context_of(data)
    groups = shear_span_groups(context.rules, all_specimens(context))
    assert [[s.id for s in group] for group in groups] == [["S500"], ["S750"], ["S1000"]]


@pytest.mark.parametrize(("key", "is_needed"), [("shear_span", True), ("span", False)])
def test_what_a_specimen_shows_needs_its_shear_span_and_not_its_span(key, is_needed):
    data = programme(EC4)
    del data["specimens"][-1][key]
    specimens = all_specimens(context_of(data))
    assert composite.Envelope(specimens, [s.P for s in specimens]).known != is_needed
    assert bool(Failure(specimens[-1]).missing) == is_needed


def test_a_thin_sheet_tested_at_one_shear_span_is_not_covered_though_a_span_is_not_given():
    data = programme(EC4, [*series(t=0.8, spans=[500]), *series(t=1.2, spans=[1000])])
    del data["specimens"][-1]["span"]
    context = context_of(data)
    thickness, *_ = composite.tested_bounds(design_of(data), all_specimens(context), Value(750))
    assert thickness.lowest.value == approx(1.2)


@pytest.mark.parametrize(("depth", "is_warned"), [(155, True), (153, False)])
def test_an_overall_depth_that_grows_by_a_tenth_with_the_shear_span_is_warned_of(depth, is_warned):
    specimens = on_one_span([*series(spans=[500]), *series(spans=[1000], depth=depth)])
    assert bool(run(programme(SDI, specimens)).findings("confounded")) == is_warned


def test_a_deeper_slab_is_measured_from_the_deepest_specimen():
    specimens = [*series(spans=[500]), *series(spans=[1000], depth=150)]
    context = context_of(with_design(programme(EC4, specimens), depth="165 mm"))
    (family,) = composite.families(context)
    assert Extent(family, True).depth_gap(composite.slabs(context)[0]) == approx(165 - 150)


def test_a_specimens_own_area_and_centroid_come_before_the_decks():
    data = programme(EC4, [specimen("S", 40, 500, area="1500 mm2/m", centroid="28 mm")])
    (own,) = all_specimens(context_of(data))
    assert (own.sheet["area"].value, own.d.value) == approx((1.5, 140 - 28))


def test_another_thickness_borrows_the_decks_plastic_axis_on_a_printed_assumption():
    other = {"thickness": "1 mm", "area": "1450 mm2/m"}
    axis = design_of(slab(None, deck={"other_sheets": [other]}, thickness="1 mm")).sheet["plastic_axis"]
    assert (axis.value, axis.assumption.id) == (approx(39.7), "assumed_plastic_axis")


def test_the_cracked_section_has_the_sheets_nominal_area():
    x, _ = cracked(design_of(slab(None, deck={"effective_area": "800 mm2/m"})), Value(10))
    assert x.value == approx(10.29 * (math.sqrt(1 + 2 * (140 - 33.7) / 10.29) - 1))


def test_a_slab_weighs_by_its_unit_weight_and_not_its_dry_density():
    design = design_of(slab(None, unit_weight="24 kN/m3", dry_density="22 kN/m3"))
    assert design.unit_weight.value == approx(24e-6)


@pytest.mark.parametrize(("weight", "is_credible"), [(1.65, True), (1.55, False)])
def test_without_the_ribs_width_the_least_credible_weight_is_the_toppings(weight, is_credible):
    # 80 mm at 20 kN/m³ is 1.6 kN/m².
    result = run(slab(None, deck={"rib_width": None}, self_weight=f"{weight} kN/m2"))
    assert ("declared_weight" not in result.unmet()) == is_credible


def test_each_depth_and_the_span_are_printed_under_their_own_symbols():
    design = design_of(slab(None, top_bars={"area": "400 mm2/m", "from_top": "25 mm"}))
    sizes = (design.h, design.d, design.h_c, design.d_h, design.member.length)
    expected = {"h": 140, "d": 140 - 33.7, "h_c": 140 - 60, "d_h": 140 - 25, "L": 3000}
    assert {size.symbol: size.value for size in sizes} == approx(expected)


def test_a_declared_rib_width_sets_the_concrete_of_a_drawn_dovetail():
    design = design_of(with_design(with_profile(DOVETAIL, rib_width="135 mm"), depth="140 mm"))
    assert design.mean_depth.value == approx(140 - 51 + 51 * 135 / 150)


def test_the_table_of_a_profile_gives_each_dimension_once():
    dimensions, *_ = profile_tables(load(with_profile(SHAPES["dovetail"])).data)
    # Height, pitch, the rib's mean, bottom and neck, and the top flange.
    assert [row[1].value for row in dimensions.rows[:-1]] == approx([51, 150, 125, 138, 112, 38])


# 40 mm high at a pitch of 200. The rib is 60 wide at its bottom and 120 at its top.
DRAWN = {"profile": [mm(x=x, y=y) for x, y in ((0, 0), (30, 0), (60, 40), (140, 40), (170, 0), (200, 0))]}
RIBS = mm(pitch=200, rib_width=90, rib_bottom_width=100, neck_width=80)


def refused(**parts):
    try:
        load({"slabcert": 1, "rulesets": ["ec4"], **parts})
    except slabcert.InputError as error:
        return [problem.key.rpartition(".")[2] for problem in error.problems]
    return []


def one(**keys):
    return [{"id": "A", **keys}]


@pytest.mark.parametrize(
    ("key", "possible", "impossible", "parts"),
    [
        ("rib_width", 31, 30, lambda x: {"deck": DRAWN | mm(rib_width=x)}),
        ("rib_bottom_width", 179, 180, lambda x: {"deck": DRAWN | mm(rib_bottom_width=x)}),
        ("centroid", 39, 40, lambda x: {"deck": mm(height=40, centroid=x)}),
        ("shear_span", 1500, 1501, lambda x: {"specimens": one(**mm(length=3000, width=600, shear_span=x))}),
        (
            "concrete_volume",
            0.44,
            0.46,
            lambda x: {"specimens": one(**mm(span=3000, width=1000, depth=100), concrete_volume=f"{x} m3")},
        ),
        (
            "dry_density",
            19,
            21,
            lambda x: {"designs": one(unit_weight="20 kN/m3", dry_density=f"{x} kN/m3")},
        ),
        (
            "diameter",
            29,
            30,
            lambda x: {"deck": RIBS, "designs": one(rib_bars=mm(diameter=x) | {"count": 3})},
        ),
    ],
)
def test_an_impossible_size_is_refused_under_its_own_key(key, possible, impossible, parts):
    assert refused(**parts(possible)) == []
    assert refused(**parts(impossible)) == [key]


@pytest.mark.parametrize(
    ("deck", "own", "bound"),
    [(mm(thickness=1), mm(thickness=2), 400), ({}, {}, 200)],
    ids=["thicker", "same"],
)
def test_a_failure_load_is_compared_with_the_decks_area_at_its_centroid(deck, own, bound):
    # 1200 mm² yields at 1200 × 550 × (125 − 10) × 2 / 750 = 202 kN.
    deck = deck | mm(height=50, centroid=10) | {"area": "1200 mm2/m"}
    tested = one(**own, **mm(span=3000, width=1000, depth=125, shear_span=750), failure_load="1200 kN")
    notes = load({"slabcert": 1, "rulesets": ["ec4"], "deck": deck, "specimens": tested}).notes
    (warning,) = [" ".join(str(note.message).split()) for note in notes if note.id == "implausible_result"]
    assert f"far from the {bound} kN or so" in warning
