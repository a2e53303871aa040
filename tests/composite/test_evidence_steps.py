"""The steps from tests to a covered design, one at a time, as a plugin calls them."""

import math

import pytest
from pytest import approx

from programmes import EC4, d, programme, series, specimen
from slabcert import composite
from slabcert.composite.extent import Extent
from slabcert.composite.series import groups_check, shear_span_groups
from slabcert.plugin import Context, Text, Value, units
from support import load, with_design


def context_of(data):
    campaign = load(data)
    (selection,) = campaign.selections
    return Context(campaign.data, selection.ruleset, selection.options)


def counted(specimens):
    return composite.counted_specimens(context_of(programme(EC4, specimens)))


def mm(length):
    return Value(length, units.LENGTH)


@pytest.mark.parametrize(("value", "is_outside"), [(1, False), (102.9, False), (103.1, True)])
def test_a_bound_with_only_an_upper_end_and_a_tolerance(value, is_outside):
    bound = composite.Bound(Text("depth"), mm(value), highest=mm(100), tolerance=0.03)
    assert bool(bound.breach) == is_outside


def test_tests_with_a_sheet_of_unknown_thickness_cover_no_design():
    data = with_design(programme(EC4), thickness="1 mm")
    del data["deck"]["thickness"], data["specimens"][-1]["thickness"]
    context = context_of(data)
    (slab,) = composite.slabs(context)
    bounds = composite.tested_bounds(slab, composite.counted_specimens(context), mm(750))
    assert composite.tested_range(slab.rules["tested_range"], slab.id, bounds).status == "not_assessed"


def test_shear_spans_within_a_tenth_of_the_shortest_are_one_group():
    specimens = counted([specimen(f"S{L_s}", 40, L_s) for L_s in (551, 500, 549)])
    groups = shear_span_groups(specimens[0].rules, specimens)
    assert [[s.id for s in group] for group in groups] == [["S500", "S549"], ["S551"]]


@pytest.mark.parametrize(("sizes", "status"), [((3, 3), "pass"), ((2, 2, 2), "pass"), ((3, 2, 1), "fail")])
def test_the_groups_need_meet_only_one_layout(sizes, status):
    rule = context_of(programme(EC4)).rules["groups"]
    layouts = (Value(2), Value(3)), (Value(3), Value(2))
    assert groups_check(rule, [range(size) for size in sizes], *layouts).status == status


def envelope(specimens):
    specimens = counted(specimens)
    return composite.Envelope(specimens, [s.P for s in specimens])


@pytest.mark.parametrize(("L_s", "shear"), [(400, 40), (500, 40), (1000, 20)])
def test_a_groups_lowest_result_stands_at_its_shortest_shear_span(L_s, shear):
    """Beyond that, the moment is constant."""
    one_group = envelope([specimen("short", 44, 500), specimen("long", 40, 540)])
    assert one_group.at(mm(L_s)).value == approx(shear / d)


def test_one_result_that_is_lacking_leaves_the_whole_envelope_unknown():
    specimens = series()
    del specimens[-1]["failure_load"]
    lacking = envelope(specimens)
    assert not lacking.known
    assert math.isnan(lacking.at(mm(750)).value)


def test_two_pooled_thicknesses_cover_between_them_only_the_shear_spans_of_both():
    context = context_of(programme(EC4, [*series(t=0.8), *series(t=1.2, spans=(600, 800))]))
    (pooled,) = composite.families(context, pool_from=2)
    (slab,) = composite.slabs(context)
    (covered,) = Extent(pooled, covers_deeper_slabs=True).span_ranges(slab)
    assert (covered.shortest.value, covered.longest.value) == (600, 800)


class NoLineForTheThicker(composite.DeckCode):
    def series_checks(self, family):
        return ()

    def line(self, section, family):
        if family.sheet.gauge > 1:
            return None
        return composite.Line(lambda L_s: Value(100, units.FORCE_PER_WIDTH), Value(0), Value(1))


def test_between_two_thicknesses_one_line_is_not_enough():
    code = NoLineForTheThicker(context_of(programme(EC4, [*series(t=0.8), *series(t=1.2)])))
    (slab,) = code.designs
    assert code.line_for(slab, code.families_for(slab)) is None
