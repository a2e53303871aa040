"""No self-weight is below that of the section, as designed or as built. Loads are in kg/m²."""

import pytest
from pytest import approx

from allowable.old_floors import CODES, KG_CM2, KG_M2, fault, steel_stress
from support import example, run

DEEPER = "as-built-depth-weighs-nothing"
SLAB = {
    "member": "slab",
    "rib_spacing": None,
    "rib_width": None,
    "topping": None,
    "bars": [{"face": "bottom", "spacing": "10 cm", "diameter": "10 mm", "from_face": "2 cm"}],
}
BEAM = {"member": "beam", "topping": None}
STRESSES = {"steel": "1000 kg/cm2", "concrete_sagging": "30 kg/cm2", "shear": "2 kg/cm2"}


def weight_used(result, state):
    """Work back from the midspan moment of the 4 m span, which carries 260 kg/m² besides itself."""
    (row,) = result.table(f"along the floor, {state}")
    return 8 * row["Moment"] / 4000**2 / KG_M2 - 260


def test_six_more_centimetres_of_topping_overload_the_bars():
    result = run(fault(DEEPER))
    stress, limit = result.sides("steel_stress", "as_built")
    assert stress == approx(steel_stress(500 + 144, 1, 1.2, 24))
    assert round(stress) == 245
    assert limit == approx(2000 * KG_CM2)
    assert result.status("steel_stress", "floor") == "pass"
    assert result.verdict == "fail"
    assert "3.766 kN" in result.findings("heavier_as_built")[0]
    assert "as_built.rib_width" in result.findings("sizes_as_drawn")[0]


@pytest.mark.parametrize("code", CODES)
def test_every_code_counts_the_added_weight(code):
    result = run(fault(DEEPER), code)
    assert weight_used(result, "as designed") == approx(240)
    assert weight_used(result, "as built") == approx(384)


# As designed the ribs take 0.28 of the width, and the concrete weighs 24 × (4 + 16 × 0.28) = 203.52.
@pytest.mark.parametrize(
    ("changes", "as_built", "expected"),
    [
        ({}, {"topping": "7 cm"}, 240 + 24 * 3 * 0.72),
        ({}, {"rib_width": "19 cm"}, 240 + 24 * 16 * 0.1),
        ({}, {"depth": "24 cm"}, 240 + 24 * 4 * 0.28 + 36.48 * 4 / 16),
        ({}, {"topping": "3 cm"}, 240 + 36.48 / 16),
        ({}, {"topping": "3.95 cm"}, 240 + 36.48 * 0.05 / 16),
        ({}, {"depth": "18 cm"}, 240),
        ({}, {"depth": "17 cm", "topping": "5 cm"}, 240),
        ({}, {"depth": "26 cm", "topping": "10 cm", "self_weight": "360 kg/m2"}, 360),
        ({}, {"depth": "26 cm", "topping": "10 cm", "self_weight": "240 kg/m2"}, 24 * (10 + 16 * 0.28)),
        ({"self_weight": "100 kg/m2"}, {"depth": "26 cm", "topping": "10 cm"}, 203.52 + 144),
        ({"topping": "20 cm"}, {"depth": "25 cm"}, 480 + 24 * 5 * 0.28),
        (SLAB | {"self_weight": "500 kg/m2"}, {"depth": "23 cm"}, 500 + 72),
        (BEAM, {"depth": "30 cm"}, 240 + 24 * 10 * 0.28),
    ],
)
def test_the_weight_as_built(changes, as_built, expected):
    result = run(fault(DEEPER, **changes, as_built=as_built))
    assert weight_used(result, "as built") == approx(expected)
    assert bool(result.findings("heavier_as_built")) == (expected != 240 and "self_weight" not in as_built)


@pytest.mark.parametrize(
    ("changes", "expected"),
    [({}, 203.52), ({"rib_width": "25 cm"}, 24 * 12), (SLAB, 480), (BEAM, 24 * 20 * 0.28)],
)
def test_a_declared_weight_below_the_section_is_raised(changes, expected):
    result = run(fault(DEEPER, **changes, self_weight="100 kg/m2", as_built=None))
    assert weight_used(result, "as designed") == approx(expected)
    assert result.findings("self_weight_raised")


def test_a_weight_equal_to_the_section_stands():
    assert not run(fault("din-slenderness")).findings("self_weight_raised")


def test_a_narrower_rib_as_built_carries_more_shear_stress():
    result = run(fault(DEEPER, topping="6 cm", as_built={"rib_width": "7 cm"}))
    assert result.sides("shear_stress", "as_built")[0] == approx(2 * result.sides("shear_stress", "floor")[0])


@pytest.mark.parametrize(("weight", "status"), [("204 kg/m2", "pass"), ("203 kg/m2", "not_assessed")])
def test_stresses_declared_with_too_low_a_weight_cannot_pass(weight, status):
    data = fault(DEEPER, bars=None, as_built=None, working_stresses=STRESSES, self_weight=weight)
    result = run(data)
    assert {result.status(check) for check in ("steel_stress", "concrete_sagging", "shear_stress")} == {
        status
    }


@pytest.mark.parametrize(
    ("as_built", "load"), [({"topping": "10 cm", "depth": "26 cm"}, 644), ({"self_weight": "210 kg/m2"}, 500)]
)
def test_the_end_walls_carry_the_heavier_floor(as_built, load):
    result = run(fault(DEEPER, as_built=as_built))
    assert result.sides("wall_compression")[0] == approx((7000 + load * 2) / (100 * 25) * KG_CM2)


def test_a_load_test_is_judged_with_the_weight_as_built():
    # As designed, 0.3636 × (240 + 1200) = 524 would cover the design load of 500.
    result = run(fault(DEEPER) | {"load_test": {"failure_load": "1200 kg/m2"}})
    assert result.sides("as_built_load") == approx((644 * KG_M2, (384 + 1200) * 2000 / 5500 * KG_M2))
    assert result.status("as_built_load") == "fail"


@pytest.mark.parametrize(
    ("changes", "lifts"),
    [
        ({"as_built": None}, False),
        ({"as_built": None, "self_weight": "50 kg/m2"}, True),
        ({"as_built": {"self_weight": "205 kg/m2"}, "imposed_load": "290 kg/m2"}, True),
        ({"as_built": None, "imposed_load": "290 kg/m2"}, False),
    ],
)
def test_only_the_lightest_weight_holds_the_floor_down(changes, lifts):
    # The last reaction is 0.6375 g − 0.4923 q times a metre, so it lifts where g < 0.772 q.
    data = fault(DEEPER, spans=["4 m", "2.5 m"], finishes="0 kg/m2", **changes)
    assert bool(run(data).checks("holding_down")) == lifts


def test_a_section_that_is_not_given_is_not_weighed():
    data = example("almendrales")
    assert "floor.topping" in run(data).findings("self_weight_as_declared")[0]
    data["floor"]["as_built"] = {"depth": "11 cm"}
    assert run(data).status("as_built_load") == "fail"
    data["floor"]["as_built"] = {"depth": "14 cm"}
    assert run(data).status("as_built_load") == "not_assessed"
    assert "floor.topping" in run(data).check("as_built_load")["message"]
