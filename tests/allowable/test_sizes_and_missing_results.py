"""What is said of a floor's sizes, and what survives a missing result. Every floor is synthetic."""

import pytest

from allowable.old_floors import fault
from support import problems, run, under

BAR = {"face": "bottom", "count": 2, "diameter": "10 mm", "from_face": "2 cm"}
BEAM = {"member": "beam", "topping": None}
SLAB = {"member": "slab", "topping": None, "rib_spacing": None, "rib_width": None, "bars": None}


def ribs(**changes):
    """A simple span 20 cm deep, with ribs of 14 cm at 50 cm."""
    return fault("bars-end-in-the-wall", **{"bars": [BAR]} | changes)


@pytest.mark.parametrize("member", [BEAM, {}])
def test_a_width_that_was_not_surveyed_is_named(member):
    (message,) = run(ribs(as_built={"depth": "20 cm"}, **member)).findings("sizes_as_drawn")
    assert "as_built.rib_width" in message


@pytest.mark.parametrize("key", ["rib_width", "rib_spacing"])
def test_a_beam_without_its_width_or_spacing_has_no_collapse_load(key):
    (message,) = run(ribs(**BEAM, **{key: None})).findings("no_collapse_load")
    assert f"floor.{key}" in message


@pytest.mark.parametrize(
    ("changes", "key", "cause"),
    [
        (SLAB | {"rib_width": "14 cm"}, "floor.rib_width", "a slab has none"),
        ({"member": "beam"}, "floor.topping", "a beam has none"),
        ({"rib_width": "51 cm"}, "floor.rib_width", "more than the rib spacing"),
        ({"as_built": {"rib_width": "51 cm"}}, "floor.as_built.rib_width", "more than the rib spacing"),
    ],
)
def test_an_impossible_size_is_refused_by_name(changes, key, cause):
    (problem,) = problems(ribs(**changes))
    assert problem.key == key
    assert cause in problem.cause


def loaded(data, **load_test):
    return under(data, "es-lahuerta") | {"load_test": load_test}


def test_a_failure_beyond_the_bars_as_built_is_warned_of_though_the_drawing_gives_none():
    # Two bars of 10 mm at 5500 kg/cm² on a lever of 18 cm carry 1555 kg·m: 1555 kg/m² on this span.
    data = loaded(ribs(bars=None, as_built={"bars": [BAR]}), failure_load="2500 kg/m2")
    assert run(data).findings("failure_beyond_the_bars")


def test_without_the_yield_strength_the_rest_of_a_load_test_is_still_worked_up():
    readings = [(100, 2), (300, 6), (500, 14), (700, 26)]
    steps = [{"load": f"{load} kg/m2", "deflections": [f"{δ} mm"]} for load, δ in readings]
    data = loaded(ribs(), steps=steps, failure_load="800 kg/m2")
    del data["reinforcement"]["yield_strength"]
    result = run(data)
    assert "linear_limit" in result.fits["all"]
    assert "yield_deflection" not in result.fits["all"]
    assert not result.checks("missing_input")
