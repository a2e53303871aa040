"""A result says which support, span and load case its figures belong to."""

import re

import pytest
from pytest import approx

from programmes import EC4, programme, series
from slabcert import evaluate
from support import example, load, run, under, with_design

EXAMPLES = {"ec4": "ec4-synthetic", "bs-5950-4": "bs-synthetic", "sdi-t-cd-2011": "sdi-synthetic"}
DESIGN = {
    **dict.fromkeys(["span", "position", "line_loads", "point_loads", "anchors"]),
    "self_weight": "3 kN/m2",
    "finishes": "1 kN/m2",
    "imposed_load": "5 kN/m2",
    "top_bars": {"area": "393 mm2/m", "from_top": "30 mm", "yield_strength": "500 MPa"},
    "props": 1,
}


def design(ruleset="ec4", options=None, **changes):
    return with_design(under(example(EXAMPLES[ruleset]), ruleset, **(options or {})), **(DESIGN | changes))


def plots(data):
    (result,) = evaluate(load(data)).results
    return [exhibit for exhibit in result.exhibits if "Resistance against span" in str(exhibit.title)]


def words(message):
    return " ".join(message.split())


@pytest.mark.parametrize("ruleset", ["ec4", "bs-5950-4"])
@pytest.mark.parametrize(
    "layout",
    [
        {"span": "3 m", "position": "end"},
        {"span": "3 m", "position": "internal"},
        {"spans": ["3 m", "3 m"]},
        {"spans": ["3 m"], "cantilevers": {"left": "1 m", "right": "1 m"}},
    ],
)
def test_the_plot_against_span_is_that_of_a_simple_span(ruleset, layout):
    (simple,) = plots(design(ruleset, span="3 m"))
    (plot,) = plots(design(ruleset, **layout))
    assert [series.points for series in plot.series] == [series.points for series in simple.series]
    _, at_an_end = run(design(ruleset, span="3 m")).sides("vertical_shear")
    assert plot.series[1].points[0][1] == approx(2 * at_an_end)


def test_there_is_no_plot_where_the_moment_of_resistance_changes_with_the_span():
    bars = {"diameter": "10 mm", "height": "30 mm", "yield_strength": "500 MPa"}
    assert not plots(design(span="3 m", rib_bars=bars))
    assert plots(design(span="3 m", rib_bars=bars | {"anchored": True}))


@pytest.mark.parametrize(
    ("ruleset", "w"), [("ec4", 1.35 * 4 + 1.5 * 5), ("bs-5950-4", 1.4 * 4 + 1.6 * 5), ("sdi-t-cd-2011", 12.8)]
)
def test_vertical_shear_gives_both_kinds_of_support_of_an_end_span(ruleset, w):
    message = words(run(design(ruleset, span="3 m", position="end")).check("vertical_shear")["message"])
    shears = [float(V) for V in re.findall(r"([\d.]+) kN/m (?:is within|exceeds)", message)]
    kinds = re.findall(r"a (simple|continuous) support", message)
    expected = {"simple": w * 3 / 2, "continuous": 5 * w * 3 / 8}
    assert dict(zip(kinds, shears, strict=True)) == approx(expected, rel=1e-3)


def test_vertical_shear_gives_the_other_kind_of_support_from_any_span():
    result = run(design("sdi-t-cd-2011", spans=["2 m", "2 m", "3 m"], imposed_load="0 kN/m2"))
    message = words(result.check("vertical_shear")["message"])
    assert message.startswith("Support 3: ")
    # By three moments, M_3 = 31 w/38, so the last reaction is w (3/2 − 31/114), where w = 1.4 × 4.
    assert f"also made at a simple support. Support 4: {5.6 * (1.5 - 31 / 114):.4g} kN/m" in message
    assert "also made" not in run(design(span="3 m")).check("vertical_shear")["message"]


def test_a_shear_span_outside_the_tests_names_its_load_case():
    loads = [{"at": "0.2 m", "imposed": "60 kN/m"}]
    result = run(design(spans=["3 m", "3.2 m"], line_loads=loads))
    (warning,) = map(words, result.findings("outside_tested_range"))
    assert warning.startswith("Span 1: ")
    assert "is under 450 mm (in the span of 3 m without the uniform imposed load)" in warning


@pytest.mark.parametrize(
    ("options", "finding"),
    [({}, "outside_tested_range"), ({"outside_range": "bound"}, "bounded_outside_range")],
)
def test_an_alternative_load_is_said_to_act_without_the_uniform_one(options, finding):
    loads = [{"at": "0.2 m", "imposed": "60 kN/m", "alternative": True}]
    (warning,) = run(design(options=options, span="3 m", line_loads=loads)).findings(finding)
    assert "(in the span of 3 m without the uniform imposed load)" in words(warning)


def test_the_check_of_the_range_names_its_span_even_if_every_span_is_outside():
    assert run(design(spans=["6 m", "7 m"])).check("tested_range")["message"].startswith("Span 1: ")


def test_the_conditions_on_the_sheets_agree_about_a_cantilever():
    (plain,) = run(design(spans=["3 m", "3 m"])).findings("sheet_spans")
    assert "cantilever" not in plain
    result = run(design(spans=["3 m", "3 m"], cantilevers={"right": "0.6 m"}))
    (condition,) = result.findings("sheet_spans")
    assert "except where it runs on into a cantilever" in condition
    assert result.findings("sheet_overhang")


@pytest.mark.parametrize(
    ("imposed", "place"), [("5 kN/m2", "Span 3 (loaded: Span 1, Span 3): "), ("0 kN/m2", "Span 3: ")]
)
def test_a_moment_names_the_spans_that_carry_the_imposed_load(imposed, place):
    result = run(design(spans=["3 m", "3 m", "3.2 m"], imposed_load=imposed))
    assert result.check("flexure")["message"].startswith(place)


def test_a_place_is_named_only_where_the_spans_differ():
    loads = [{"at": "1 m", "imposed": "1 kN/m", "alternative": True}]
    result = run(design(spans=["3 m", "3.6 m"], line_loads=loads))
    assert result.check("longitudinal_shear")["message"].startswith("Span 2: ")
    for check_id in ("minimum_depth", "punching"):
        assert "Span" not in result.check(check_id)["message"]


@pytest.mark.parametrize(("imposed", "governs"), [("2 kN/m", False), ("20 kN/m", True)])
def test_the_alternative_loads_are_said_to_govern_only_where_they_do(imposed, governs):
    result = run(design(span="3 m", line_loads=[{"at": "1.5 m", "imposed": imposed, "alternative": True}]))
    assert ("The alternative loads govern." in result.check("flexure")["message"]) == governs
    assert "alternative" not in result.check("minimum_depth")["message"]
    assert "Span" not in result.check("flexure")["message"]


def test_a_check_that_lacks_a_key_names_no_span():
    result = run(design(spans=["3 m", "3.6 m"], finishes=None))
    assert result.status("flexure") == "not_assessed"
    assert "Span" not in result.check("flexure")["message"]


def test_a_floor_has_one_plot_against_span():
    (plot,) = plots(design(spans=["3 m", "3.6 m"]))
    (simple,) = plots(design(span="3 m"))
    assert [series.points for series in plot.series] == [series.points for series in simple.series]


def test_a_floor_keeps_the_check_of_each_segment_that_binds_it():
    shallow = series(220, prefix="s")
    deep = series(200, depth=160, prefix="d")
    segments = {"shallow": [s["id"] for s in shallow], "deep": [s["id"] for s in deep]}
    data = programme(EC4, [*shallow, *deep]) | {"segments": segments}
    data = with_design(data, span=None, position=None, spans=["3 m", "3 m"], depth="150 mm")
    named = [re.search(r"Segment (\w+):", check["message"])[1] for check in run(data).checks("segment_shear")]
    assert named == ["shallow", "deep"]


def test_a_check_that_one_span_alone_changes_names_that_span():
    loads = [{"at": "1.5 m", "on_span": 2, "imposed": "20 kN/m", "alternative": True}]
    message = run(design(spans=["3 m", "3 m"], line_loads=loads)).check("longitudinal_shear")["message"]
    assert message.startswith("Span 2: ")
