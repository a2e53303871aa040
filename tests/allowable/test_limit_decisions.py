"""The edges of each code's allowable stresses, in kg/cm², and what cannot pass near them."""

import tempfile

import pytest
from pytest import approx

from support import run, write

KG_CM2 = 0.0980665
ES, LAHUERTA, DIN = "es-1941", "es-lahuerta", "din-1045-1943"
SIA, RD, CP = "sia-162-1951", "rd-2229-1940", "cp-114-1948"


def known(**keys):
    return {key: value for key, value in keys.items() if value is not None}


def stresses(**keys):
    return {key: f"{value} kg/cm2" for key, value in known(**keys).items()}


def case(
    code, fy=4400, fu=5500, kind="cold_twisted", cube=300, cylinder=None, steel=1000, options=(), **floor
):
    working = stresses(steel=steel, concrete_sagging=30, concrete_hogging=30, shear=3)
    floor = known(**{"member": "ribbed_slab", "depth": "12 cm", "working_stresses": working} | floor)
    return {
        "slabcert": 1,
        "rulesets": [{"id": code, "options": dict(options)}],
        "reinforcement": known(kind=kind) | stresses(yield_strength=fy, tensile_strength=fu),
        "floor": floor | stresses(cube_strength=cube, cylinder_strength=cylinder),
    }


SHRINKAGE = {"shrinkage_and_temperature": True}
OWN_BENDING = {"concrete_bending_stress": "90 kg/cm2"}


@pytest.mark.parametrize(
    ("data", "check_id", "limit"),
    [
        (case(ES, fy=3700, fu=6000), "steel_stress", 1850),
        (case(ES, fy=4900), "steel_stress", 2200),
        (case(ES, cube=200, cylinder=200), "steel_stress", 1700),
        (case(ES, cube=200, cylinder=150), "steel_stress", 21.5 * 75),
        (case(ES, cube=None, cylinder=150), "steel_stress", 21.5 * 75),
        (case(ES, fy=3590), "steel_stress", 1200),
        (case(ES, fu=4990), "steel_stress", 1200),
        (case(ES, kind="ordinary"), "steel_stress", 1200),
        (case(ES, kind="ordinary", fy=1500, fu=3000), "steel_stress", 1000),
        (case(ES, kind="ordinary", fy=1900, fu=2200), "steel_stress", 1100),
        (case(DIN, kind="hard"), "steel_stress", 1400),
        (case(DIN, fu=5000), "steel_stress", 1400),
        (case(DIN, cube=224), "steel_stress", 1400),
        (case(DIN, cube=159), "steel_stress", 1200),
        (case(DIN, cube=100, options={"crack_precautions": True}), "steel_stress", 1200),
        (case(DIN, options=SHRINKAGE), "steel_stress", 2000),
        (case(SIA), "steel_stress", 1800),
        (case(SIA, options=SHRINKAGE), "steel_stress", 2000),
        (case(CP), "steel_stress", 1900),
        (case(CP, cube=150), "concrete_sagging", 50),
        (case(RD, cube=90), "concrete_sagging", 30),
        (case(RD), "concrete_sagging", 40),
        (case(DIN, member="slab", as_built={"depth": "8 cm"}), "concrete_sagging", 90),
        (case(DIN, member="slab", depth="8 cm", as_built={"depth": "9 cm"}), "concrete_sagging", 90),
        (case(DIN, member="beam"), "concrete_hogging", 90),
        (case(DIN), "concrete_sagging", 90),
        (case(DIN), "shear_stress", 8),
        (case(ES, cube=120, cylinder=150, options=OWN_BENDING), "concrete_sagging", 50),
        (case(ES, cube=None, cylinder=102, options=OWN_BENDING), "concrete_hogging", 102 * 21.5 / 17 / 2.4),
    ],
)
def test_an_allowable_stress(data, check_id, limit):
    assert run(data).sides(check_id, "floor")[1] == approx(limit * KG_CM2)


@pytest.mark.parametrize(
    ("data", "check_id", "sides"),
    [
        (case(ES, steel=1800, cube=200), "concrete_grade", (3600 / 17, 200)),
        (case(ES, steel=1800, cylinder=160), "concrete_grade", (3600 / 21.5, 160)),
        (case(DIN, steel=1410, cube=200), "concrete_grade", (225, 200)),
        (case(SIA, steel=1410, cube=290), "concrete_grade", (300, 290)),
        (case(LAHUERTA, steel=2100, cube=200, exposed=True), "cracking", (210, 200)),
    ],
)
def test_concrete_too_weak_for_its_steel_fails(data, check_id, sides):
    result = run(data)
    assert result.sides(check_id) == approx([side * KG_CM2 for side in sides])
    assert result.status(check_id) == "fail"


ONE_SPAN = {"spans": ["3 m"], "wall_thickness": "24 cm", "built_in": False, "self_weight": "300 kg/m2"}
ONE_SPAN |= {"finishes": "0 kg/m2", "imposed_load": "200 kg/m2"}
NO_HOGGING = stresses(steel=1000, concrete_sagging=30, shear=3)


@pytest.mark.parametrize(
    ("data", "check_id"),
    [
        (case(DIN, kind=None), "steel_stress"),
        (case(DIN, kind=None), "concrete_grade"),
        (case(DIN, fy=None), "steel_stress"),
        (case(DIN, fu=None), "steel_stress"),
        (case(DIN, cube=None), "steel_stress"),
        (case(DIN, member=None), "steel_stress"),
        (case(DIN, steel=None, cube=200), "concrete_grade"),
        (case(ES, cube=None), "steel_stress"),
        (case(ES, cube=None), "concrete_grade"),
        (case(DIN, member="slab", depth=None), "concrete_sagging"),
        (case(DIN, cube=119), "concrete_sagging"),
        (case(LAHUERTA, cube=179), "concrete_sagging"),
        (case(LAHUERTA, cube=None), "shear_stress"),
        (case(LAHUERTA), "cracking"),
        (case(DIN, **ONE_SPAN | {"built_in": True}, working_stresses=NO_HOGGING), "concrete_hogging"),
        (case(DIN, **ONE_SPAN | {"spans": ["3 m"] * 2}, working_stresses=NO_HOGGING), "concrete_hogging"),
        (case(DIN, **ONE_SPAN | {"built_in": None}, working_stresses=NO_HOGGING), "concrete_hogging"),
        (case(DIN, as_built={"depth": "11 cm"}), "steel_stress"),
    ],
)
def test_a_gap_leaves_a_check_unassessed(data, check_id):
    assert run(data).checks(check_id)[-1]["status"] == "not_assessed"


def test_a_declared_hogging_stress_is_checked_even_on_a_free_span():
    assert run(case(DIN, **ONE_SPAN)).sides("concrete_hogging") == approx((30 * KG_CM2, 110 * KG_CM2))


@pytest.mark.parametrize("check_id", ["steel_stress", "concrete_grade", "cracking", "shear_stress"])
def test_stresses_declared_with_too_low_a_weight_pass_nothing(check_id):
    code = DIN if check_id == "concrete_grade" else LAHUERTA
    data = case(code, member="slab", exposed=True, **ONE_SPAN | {"self_weight": "280 kg/m2"})
    assert run(data).status(check_id) == "not_assessed"


def slab(code, spacing="12 cm", **changes):
    """A solid slab whose 8 mm bars, at 12 cm, work at about 1500 kg/cm²."""
    bars = [{"face": "bottom", "diameter": "8 mm", "spacing": spacing, "from_face": "2 cm"}]
    floor = ONE_SPAN | {"member": "slab", "modular_ratio": 15, "bars": bars, "working_stresses": None}
    return case(code, **floor | changes)


@pytest.mark.parametrize(
    ("spacing", "status"), [("15 cm", "pass"), ("17 cm", "not_assessed"), ("19 cm", "fail")]
)
def test_a_computed_stress_cannot_use_the_allowance_for_shrinkage(spacing, status):
    assert run(slab(SIA, spacing, options=SHRINKAGE)).status("steel_stress") == status


def test_a_section_without_bars_passes_no_concrete_stress():
    result = run(slab(DIN, built_in=True))
    assert result.status("steel_stress") == "fail"
    assert result.status("concrete_sagging") == "not_assessed"


def test_slenderness_takes_the_highest_bars_of_a_span():
    bar = {"face": "bottom", "diameter": "8 mm", "spacing": "10 cm"}
    bars = [bar | {"from_face": "2 cm", "to": "2 m"}, bar | {"from_face": "4 cm", "from": "2 m"}]
    assert run(slab(DIN, bars=bars)).sides("slenderness") == approx((3000 / 35, 80))


@pytest.mark.parametrize(
    ("finding", "data"),
    [
        ("concrete_not_qualified", case(DIN, cube=200)),
        ("concrete_grade_waived", case(ES, options={"crack_precautions": True})),
        ("exposed_with_waiver", case(ES, options={"crack_precautions": True}, exposed=True)),
        ("assumed_ordinary_steel", case(ES, kind="ordinary", fy=None)),
        ("declared_stresses", case(DIN)),
        ("bars_as_drawn", case(DIN)),
        ("bars_as_drawn", slab(DIN)),
        ("sizes_as_drawn", case(DIN, as_built={"depth": "11 cm"})),
        ("end_fixity", slab(DIN, built_in=True)),
    ],
)
def test_what_a_result_rests_on_is_printed(finding, data):
    assert run(data).findings(finding)


@pytest.mark.parametrize(
    ("data", "check_id", "limit"),
    [
        # Only SIA 162 waives the concrete's grade for good bond, and only R.D. 2229 rewards better cement.
        (
            case(DIN, cube=200) | {"reinforcement": case(DIN)["reinforcement"] | {"bond_ratio": 2}},
            "steel_stress",
            1400,
        ),
        (case(LAHUERTA, options=OWN_BENDING | {"high_strength_cement": True}), "concrete_sagging", 75),
        (case(DIN, member="slab"), "concrete_sagging", 100),
        (case(DIN, depth=None), "concrete_sagging", 90),
        # R.D. 2229 has one figure for every member, and ordinary steel needs no grade of concrete.
        (case(RD, fu=6000, member=None), "steel_stress", 2000),
        (case(RD, kind="ordinary", cube=None), "steel_stress", 1400),
    ],
)
def test_a_limit_depends_only_on_what_its_code_reads(data, check_id, limit):
    assert run(data).sides(check_id)[1] == approx(limit * KG_CM2)


@pytest.mark.parametrize(("limit", "status"), [(1500, "pass"), (1480, "fail")])
def test_ordinary_steel_has_no_allowance_for_shrinkage_to_lose(limit, status):
    data = slab(SIA, kind="ordinary", options=SHRINKAGE | {"ordinary_steel_stress": f"{limit} kg/cm2"})
    assert run(data).status("steel_stress") == status


def test_ordinary_steel_is_not_held_to_the_figure_for_special_steel():
    data = slab(SIA, "17 cm", kind="ordinary", options=SHRINKAGE | {"ordinary_steel_stress": "2200 kg/cm2"})
    assert run(data).status("steel_stress") == "pass"


def test_a_declared_stress_may_use_the_allowance_for_shrinkage():
    assert run(case(SIA, steel=1950, options=SHRINKAGE)).status("steel_stress") == "pass"


def test_every_limit_on_special_steel_is_listed_with_the_margins_that_the_least_leaves():
    result = run(case(ES, cube=200))
    limits = [row["Stress"] / KG_CM2 for row in result.table("Limits on")]
    assert limits == approx([4400 / 2, 0.8 * 5500 / 2, 17 * 200 / 2])
    assert result.fits["all"]["safety_on_yield"] == approx(4400 / 1700)
    assert result.fits["all"]["safety_on_rupture"] == approx(5500 / 1700)


def test_ordinary_steel_is_shown_no_figure_for_special_steel():
    assert not {"best_steel", "customary_steel", "required_cube"} & set(
        run(case(ES, kind="ordinary")).fits["all"]
    )


def under_own_ruleset(extends, rule_id, numbers, **changes):
    ruleset = {"extends": extends, "method": "allowable", "rules": {rule_id: {"numbers": numbers}}}
    with tempfile.TemporaryDirectory() as folder:
        write(folder, ruleset, "own.yaml")
        return run(write(folder, case("own.yaml", **changes)))


@pytest.mark.parametrize(
    ("extends", "rule_id", "numbers", "changes", "check_id", "limit"),
    [
        (
            LAHUERTA,
            "steel_stress",
            {"stress_in_slab": "1500 kg/cm2"},
            {"member": "slab"},
            "steel_stress",
            1500,
        ),
        (
            LAHUERTA,
            "steel_stress",
            {"shrinkage_increase": "200 kg/cm2"},
            {"options": SHRINKAGE},
            "steel_stress",
            2200,
        ),
        (DIN, "steel_class", {"must_be_cold_twisted": 0}, {"kind": "hard"}, "steel_stress", 2000),
        (DIN, "concrete_classes", {"B300": "none kg/cm2"}, {}, "concrete_sagging", 70),
    ],
)
def test_a_laboratorys_own_numbers_set_the_limit(extends, rule_id, numbers, changes, check_id, limit):
    assert under_own_ruleset(extends, rule_id, numbers, **changes).sides(check_id)[1] == approx(
        limit * KG_CM2
    )


def test_a_ruleset_with_no_stress_for_special_steel_cannot_pass_it():
    result = under_own_ruleset(
        LAHUERTA, "steel_stress", {"share_of_yield_strength": "none", "most_yield_to_tensile": "none"}
    )
    assert result.status("steel_stress") == "not_assessed"
