"""One span as a code sees it: its loads, its shear span, its supports and what is said about it."""

import pytest
from pytest import approx

from hot_slabs import LIGHTWEIGHT, slab
from programmes import BS, EC4, SDI, d, programme, series
from slabcert import composite
from slabcert.composite import UNFACTORED, Beam
from slabcert.composite.loading import case_name, load_cases
from slabcert.composite.parts import parts_of
from slabcert.core.checks import not_applicable
from slabcert.core.hooks import Context
from slabcert.core.text import Text
from slabcert.plugin import Value
from slabcert.reading.certified.rules import certified_options
from support import load, run, under, with_design

TOP_BARS = {"area": "400 mm2/m", "from_top": "25 mm", "yield_strength": "500 MPa"}
FLOOR = {"span": None, "position": None, "spans": ["3 m", "3 m"]}


def span(**changes):
    """A span of 3 m under 3.5 kN/m² of permanent load and 3 kN/m² of imposed load."""
    campaign = load(slab(None, **changes))
    (selection,) = campaign.selections
    return composite.slabs(Context(campaign.data, selection.ruleset, selection.options))[0]


def line(at, **parts):
    return {"at": f"{at} mm"} | {part: f"{size} kN/m" for part, size in parts.items()}


def shear_spans(design):
    return [case.L_s.value for case in load_cases(design, UNFACTORED, UNFACTORED)]


def test_a_permanent_load_adds_nothing_to_the_imposed_load():
    beam = span(line_loads=[line(1500, permanent=5)]).beam(None, UNFACTORED)
    assert beam.moment.value == approx(3e-3 * 3000**2 / 8)


def test_a_line_load_is_tried_with_and_without_the_uniform_imposed_load():
    loaded = [(w * 3000**2 / 8 + 4 * 3000 / 4) / (w * 3000 / 2 + 4 / 2) for w in (6.5e-3, 3.5e-3)]
    assert shear_spans(span(line_loads=[line(1500, permanent=4)])) == approx([*loaded, 750, 750])


def test_no_load_case_is_known_while_the_imposed_load_is_not():
    design = span(imposed_load=None, line_loads=[line(1500, permanent=4)])
    assert not any(case.beam.shear.known for case in load_cases(design, UNFACTORED, UNFACTORED))


def test_a_load_of_zero_does_not_shorten_the_shear_span_of_two_equal_loads():
    loads = [line(1200, permanent=4), line(1800, permanent=4), line(500, imposed=0)]
    cases = load_cases(span(imposed_load="0 kN/m2", line_loads=loads), UNFACTORED, UNFACTORED)
    assert max(case.L_s.value for case in cases if not case.absent) == approx(1200)


@pytest.mark.parametrize(
    ("w", "loads", "L_s"),
    [(0, [(2, 1500)], 1500), (0, [(0, 1500)], 750), (3.5e-3, [(4, 1200), (4, 1800)], 1200)],
    ids=["one central load", "no load at all", "two equal loads and the self-weight"],
)
def test_the_shear_span_of_a_beam_that_a_code_makes_itself(w, loads, L_s):
    beam = Beam(Value(3000), Value(w), [(Value(F), Value(a)) for F, a in loads])
    assert span(imposed_load="0 kN/m2").shear_span(beam).value == approx(L_s)


def names_with_every_load(*loads):
    """The name of the fullest case, under the uniform imposed load and then under any alternative loads."""
    members = [part.slab for part in parts_of(span(line_loads=list(loads)))]
    names = [case_name(member, load_cases(member, UNFACTORED, UNFACTORED)[0]) for member in members]
    return [name and str(name).partition(" with")[2] for name in names]


def test_a_load_case_is_named_by_the_loads_that_it_lacks():
    always = line(500, imposed=1)
    instead = line(1500, permanent=1, imposed=2) | {"alternative": True}
    assert names_with_every_load() == [None]
    assert names_with_every_load(always) == [" every load present"]
    assert names_with_every_load(always, instead) == [
        "out the alternative loads",
        "out the uniform imposed load",
    ]


def test_alternative_loads_are_not_called_absent_where_they_act():
    loads = [line(500, imposed=1), line(1500, imposed=2) | {"alternative": True}]
    member = parts_of(span(imposed_load="0 kN/m2", line_loads=loads))[1].slab
    assert "every load present" in str(case_name(member, load_cases(member, UNFACTORED, UNFACTORED)[0]))


def test_a_group_of_point_loads_is_one_load_on_the_rectangle_around_them():
    first = {"at": "1000 mm", "length": "100 mm", "width": "100 mm", "imposed": "3 kN"}
    second = {"at": "1200 mm", "length": "200 mm", "imposed": "2 kN"}
    design = span(point_loads=[first, second])
    checked = []

    def check(point_load):
        checked.append(point_load)
        return not_applicable(design.rules["punching"], design.id, Text("No point load."))

    list(composite.punching(design, check))
    _, _, group = checked
    assert dict(group.data) == approx({"at": (950 + 1300) / 2, "length": 1300 - 950, "imposed": 5000})
    assert list(group["width"].missing) == ["designs[D1].point_loads[2].width"]


@pytest.mark.parametrize(
    ("key", "given", "said"),
    [
        ("walls", {"permanent": "2 kN/m"}, "a wall's load"),
        ("point_loads", {"at": "1 m", "length": "100 mm", "imposed": "2 kN"}, "a point load"),
    ],
)
def test_finishes_of_unknown_depth_are_said_not_to_spread_a_load(key, given, said):
    result = run(slab(None, **{key: [given | {"width": "100 mm"}]}))
    assert result.findings("assumed_finish_depth") == [f"Finishes are taken not to spread {said}."]


@pytest.mark.parametrize(
    ("position", "share", "hogs"),
    [("single", 1 / 2, [False]), ("end", 5 / 8, [False, True]), ("internal", 5 / 8, [True])],
)
def test_the_shear_is_greater_at_a_support_that_hogs(position, share, hogs):
    design = span(position=position)
    assert design.vertical_shear(UNFACTORED, UNFACTORED).value == approx(share * 6.5e-3 * 3000)
    assert design.hogs_at_supports == hogs
    assert design.as_single_span().vertical_shear(UNFACTORED, UNFACTORED).value == approx(6.5e-3 * 3000 / 2)


@pytest.mark.parametrize(
    ("position", "why"), [("single", "A single span."), ("end", "It is designed as simple spans.")]
)
def test_the_reason_why_hogging_is_not_checked(position, why):
    check = run(slab(None, position=position, design_as="simple_spans")).check("hogging")
    assert (check["status"], check["message"]) == ("not_applicable", why)


@pytest.mark.parametrize(
    ("changes", "is_offered"),
    [
        ({"position": "end"}, True),
        ({"position": "end", "top_bars": TOP_BARS | {"area": "900 mm2/m"}, "span": "2 m"}, False),
        ({"position": "end", "design_as": "continuous"}, False),
        (FLOOR | {"cantilevers": {"left": "1 m"}}, False),
    ],
)
def test_simple_spans_are_offered_only_where_they_are_an_open_way_out_of_hogging(changes, is_offered):
    message = run(slab(None, **changes)).check("hogging")["message"]
    assert ("design_as: simple_spans" in message) == is_offered


def test_only_a_span_checked_without_its_neighbours_sets_a_condition_on_them():
    assert "no_longer_neighbour" in run(slab(None, position="end", top_bars=TOP_BARS)).conditions()
    assert "no_longer_neighbour" not in run(slab(None, top_bars=TOP_BARS, **FLOOR)).conditions()


def test_lightweight_concrete_is_warned_of_and_concrete_of_unknown_density_is_not():
    assert run(slab(None, **LIGHTWEIGHT)).findings("lightweight_concrete")
    for code in (EC4, BS, SDI):
        assert not run(slab(None, code)).findings("lightweight_concrete")


def test_nothing_is_said_of_bars_anchors_or_a_least_depth_that_do_not_exist():
    result = run(slab(None, BS, rib_bars=None))
    assert not result.findings("rib_bars_not_counted")
    assert not result.checks("end_anchors")
    assert not run(slab(None, SDI)).checks("minimum_depth")


def test_a_certificate_leaves_the_loads_in_the_deflection_to_the_designer():
    (laboratory,) = load(under(slab(None), EC4, deflection_loads="imposed")).selections
    assert "deflection_loads" not in certified_options(laboratory.ruleset, {}, laboratory)


def slipping(**changes):
    """The specimens slip at 0.8 of V/(b d) = 200/L_s + 0.1. The slab carries 6 kN/m² in service."""
    loads = {"self_weight": "3 kN/m2", "finishes": "1 kN/m2", "imposed_load": "2 kN/m2"}
    return with_design(programme(EC4), **loads | changes)


@pytest.mark.parametrize(
    "changes",
    [
        {},
        FLOOR
        | {
            "design_as": "simple_spans",
            "cantilevers": {"left": "1 m"},
            "line_loads": [line(-500, permanent=40)],
        },
    ],
    ids=["one span", "a loaded cantilever asks nothing of the bond"],
)
def test_the_service_shear_of_a_span_is_compared_with_first_slip(changes):
    (row,) = run(slipping(**changes)).table("against first slip")
    V, V_slip = 6e-3 * 3000 / 2, 0.8 * (200 / 750 + 0.1) * d
    assert (row["Service shear"], row["Shear at first slip"], row["Ratio"]) == approx((V, V_slip, V / V_slip))


@pytest.mark.parametrize(
    "data",
    [
        slipping(imposed_load=None),
        slipping(depth=None),
        programme(EC4, [{key: s[key] for key in s if key != "slip_load"} for s in series()]),
    ],
    ids=["imposed load", "depth", "slip load"],
)
def test_there_is_no_comparison_with_first_slip_if_either_side_is_unknown(data):
    assert not [exhibit for exhibit in run(data).data["exhibits"] if "against first slip" in exhibit["title"]]
