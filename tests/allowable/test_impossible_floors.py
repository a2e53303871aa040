"""Impossible floors and tests are refused when they are read."""

import pytest

from support import example, problems, run

DECLARED = "almendrales"
COMPUTED = "ribbed-floor-synthetic"


def changed(name, changes):
    """Return an example with new values at some dotted paths. None leaves a key out."""
    data = example(name)
    for path, value in changes.items():
        *steps, key = (int(step) if step.isdigit() else step for step in path.split("."))
        place = data
        for step in steps:
            place = place[step]
        place[key] = value
    return data


@pytest.mark.parametrize(
    ("name", "path", "value", "cause"),
    [
        (DECLARED, "reinforcement.yield_strength", "5600 kg/cm2", "more than the tensile"),
        (DECLARED, "floor.spans", ["4.08 m", "0.2 m"], "outside the possible range"),
        (DECLARED, "floor.spans", ["4.08 m"] * 3, "one reading for each span"),
        (DECLARED, "floor.working_stresses.steel", "2200 kg/m2", "check its unit"),
        (DECLARED, "load_test.cycles.0.residuals", ["1 mm"], "one reading for each span"),
        (DECLARED, "load_test.cycles.0.deflections", ["-6 mm", "-7 mm"], "downwards is positive"),
        (DECLARED, "load_test.cycles.0.deflections", ["0 mm", "7 mm"], "did not deflect"),
        (DECLARED, "load_test.cycles.0.deflections", ["6 kg", "7 mm"], "wrong kind of unit"),
        (DECLARED, "load_test.cycles.2.loaded_spans", [3], "last span is number 2"),
        (DECLARED, "load_test.steps.1.load", "270 kg/m2", "the step before"),
        (DECLARED, "load_test.failure_load", "500 kg/m2", "more than the failure load"),
        (DECLARED, "load_test.failure_load", None, "required with `collapse`"),
        (DECLARED, "load_test.collapse.right.at", "4.5 m", "same span"),
        (DECLARED, "load_test.collapse.right.at", "0.1 m", "beyond the left hinge"),
        (DECLARED, "load_test.collapse.hogging_moment", None, "either this or"),
        (COMPUTED, "floor.working_stresses", {"steel": "100 MPa"}, "either these or `bars`"),
        (COMPUTED, "floor.member", "slab", "a slab has none"),
        (COMPUTED, "floor.member", "beam", "a beam has none"),
        (COMPUTED, "floor.rib_width", "60 cm", "more than the rib spacing"),
        (COMPUTED, "floor.as_built.rib_width", "60 cm", "more than the rib spacing"),
        (COMPUTED, "floor.effective_depth", "18 cm", "either this or `bars`"),
        (DECLARED, "floor.effective_depth", "12 cm", "less than the depth"),
        (COMPUTED, "floor.topping", "21 cm", "more than the depth"),
        (COMPUTED, "floor.as_built.depth", "3 cm", "more than its depth"),
        (COMPUTED, "floor.bars.0.spacing", "10 cm", "either `count`"),
        (COMPUTED, "floor.bars.0.count", None, "either `count`"),
        (COMPUTED, "floor.bars.0.from_face", "2 mm", "outside the concrete"),
        (COMPUTED, "floor.as_built.bars.1.from_face", "20 cm", "outside the concrete"),
        (COMPUTED, "floor.bars.2.to", "3 m", "more than `from`"),
        (COMPUTED, "floor.bars.3.to", "13 m", "beyond the last wall"),
    ],
)
def test_it_is_refused(name, path, value, cause):
    data = changed(name, {path: value})
    assert any(cause in problem.cause and problem.line for problem in problems(data))


def test_free_ends_have_no_fixity():
    data = example(COMPUTED)
    data["floor"] |= {"built_in": False, "end_fixity": 0.5}
    assert [problem.key for problem in problems(data)] == ["floor.end_fixity"]


SLAB = {"floor.member": "slab", "floor.rib_spacing": None, "floor.rib_width": None, "floor.topping": None}
LEFT = "load_test.collapse.left.at"
RIGHT = "load_test.collapse.right.at"
FIRST_CYCLE = "load_test.cycles.0"
ONE_CYCLE = {"floor.spans": None, "load_test": {"cycles": [{"load": "2 kN/m2", "deflections": ["4 mm"]}]}}


# The first bar of the computed floor is 8 mm thick, and the floor is 200 mm deep.
@pytest.mark.parametrize(
    ("name", "changes", "cause"),
    [
        (
            COMPUTED,
            {"floor.spans": ["6 m", "0.5 m", "6 m"], "floor.wall_thickness": "0.5 m"},
            "no clear span",
        ),
        (COMPUTED, SLAB, "a slab has no ribs"),
        (COMPUTED, {"floor.bars.0.from": "12.6 m"}, "beyond the last wall"),
        (COMPUTED, {"floor.bars.0.from_face": "3.9 mm"}, "outside the concrete"),
        (COMPUTED, {"floor.bars.0.from_face": "196.1 mm"}, "outside the concrete"),
        (
            COMPUTED,
            {"floor.bars.0.from_face": "150 mm", "floor.as_built": {"depth": "150 mm"}},
            "outside the concrete",
        ),
        (DECLARED, {"load_test.steps.0.deflections": ["6 mm"]}, "one reading for each span"),
        (DECLARED, {f"{FIRST_CYCLE}.deflections": ["-0.5 mm", "-0.5 mm"]}, "downwards is positive"),
        (DECLARED, {LEFT: "3.9 m", RIGHT: "8 m"}, "same span"),
        (DECLARED, {LEFT: "8.2 m", RIGHT: "9 m"}, "same span"),
    ],
)
def test_what_is_only_just_impossible_is_refused(name, changes, cause):
    assert any(cause in problem.cause for problem in problems(changed(name, changes)))


@pytest.mark.parametrize(
    ("name", "changes"),
    [
        (COMPUTED, {"floor.bars.0.from_face": "4 mm"}),
        # The designed bars need not fit in the floor as built, which has its own.
        (COMPUTED, {"floor.bars.0.from_face": "150 mm", "floor.as_built.depth": "150 mm"}),
        (DECLARED, {f"{FIRST_CYCLE}.deflections": ["0.5 mm", "0.5 mm"]}),
        (
            DECLARED,
            {f"{FIRST_CYCLE}.deflections": ["0 mm", "7 mm"], f"{FIRST_CYCLE}.residuals": ["0 mm", "3 mm"]},
        ),
        # One span alone may have carried more than the load at which the floor later fell.
        (DECLARED, {"load_test.cycles.2.load": "600 kg/m2"}),
        (DECLARED, {LEFT: "4.2 m", RIGHT: "7 m"}),
        (DECLARED, ONE_CYCLE),
    ],
)
def test_what_is_unusual_but_possible_is_read(name, changes):
    assert run(changed(name, changes)).checks("steel_stress")


@pytest.mark.parametrize(
    ("name", "path", "value"),
    [
        (COMPUTED, "floor.spans.1", "4.5 kg"),
        (DECLARED, "floor.depth", "12 kg"),
        (DECLARED, LEFT, "1 kg"),
        (DECLARED, RIGHT, "3 kg"),
        (DECLARED, "load_test.cycles.2.loaded_spans", ["first"]),
        (DECLARED, f"{FIRST_CYCLE}.deflections", ["6 mm"]),
    ],
)
def test_one_bad_value_is_the_only_problem_reported(name, path, value):
    assert len(problems(changed(name, {path: value}))) == 1
