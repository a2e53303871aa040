"""Each warning and assumption is printed where it is true, and only there. Every floor is synthetic."""

import pytest

from allowable.old_floors import fault
from support import run, under

ES, DIN, SIA = "es-1941", "din-1045-1943", "sia-162-1951"
STRESSES = {"steel": "1000 kg/cm2", "concrete_sagging": "30 kg/cm2", "shear": "2 kg/cm2"}
BAR = {"face": "bottom", "count": 2, "diameter": "10 mm", "from_face": "2 cm"}
IN_THE_WALLS = BAR | {"from": "0.05 m", "to": "3.95 m"}
ALL_SIZES = {"depth": "20 cm", "rib_width": "14 cm", "topping": "4 cm"}


def ribs(**changes):
    """A simple span 20 cm deep, whose concrete weighs 203.5 kg/m²."""
    return fault("bars-end-in-the-wall", **{"bars": [BAR]} | changes)


def slab(**changes):
    """A simple span 10 cm deep."""
    return fault("din-slenderness", **changes)


def with_steel(data, **changes):
    return data | {"reinforcement": data["reinforcement"] | changes}


def with_precautions(data):
    return under(data, ES, crack_precautions=True)


WEAK_CONCRETE = ribs(cube_strength="200 kg/cm2")


@pytest.mark.parametrize(
    ("finding", "data"),
    [
        ("bars_end_in_wall", ribs(bars=[IN_THE_WALLS, BAR])),
        ("bars_end_in_wall", ribs(as_built={"bars": [IN_THE_WALLS]})),
        ("self_weight_as_declared", ribs(member=None)),
        # With no imposed load given there is no stress, and so no check that could print these.
        ("self_weight_raised", ribs(self_weight="100 kg/m2", imposed_load=None)),
        ("heavier_as_built", ribs(as_built={"depth": "24 cm"}, imposed_load=None)),
        ("no_collapse_load", with_steel(ribs(), tensile_strength=None)),
        ("steel_class", ribs()),
    ],
)
def test_it_is_printed(finding, data):
    assert run(data).findings(finding)


@pytest.mark.parametrize(
    ("finding", "data"),
    [
        ("declared_stresses", ribs()),
        ("steel_not_qualified", ribs()),
        ("concrete_grade_waived", ribs()),
        ("no_collapse_load", ribs(bars=None)),
        ("bars_as_drawn", ribs(as_built={"bars": [BAR]})),
        ("bars_as_drawn", ribs(bars=None)),
        ("sizes_as_drawn", ribs()),
        ("sizes_as_drawn", ribs(as_built=ALL_SIZES)),
        ("end_fixity", ribs()),
        ("end_fixity", ribs(built_in=True, spans=None)),
        ("bars_end_in_wall", ribs(bars=[IN_THE_WALLS], built_in=True)),
        ("code_modular_ratio", ribs(modular_ratio=15)),
        ("code_modular_ratio", ribs(modular_ratio=None)),
        ("option_not_used", ribs()),
        ("self_weight_as_declared", ribs()),
        ("self_weight_as_declared", ribs(topping=None, self_weight=None)),
        ("heavier_as_built", ribs(topping=None, as_built={"depth": "24 cm"})),
        ("light_for_its_depth", ribs()),
        ("concrete_not_qualified", with_steel(WEAK_CONCRETE, kind="ordinary")),
        ("concrete_not_qualified", with_steel(WEAK_CONCRETE, kind=None)),
        ("concrete_not_qualified", with_steel(under(WEAK_CONCRETE, SIA), bond_ratio=1.3)),
        ("exposed_with_waiver", with_precautions(ribs())),
        ("exposed_with_waiver", under(ribs(exposed=True), ES)),
        ("exposed_with_waiver", with_precautions(with_steel(ribs(exposed=True), kind="ordinary"))),
    ],
)
def test_it_is_not_printed_where_it_is_untrue(finding, data):
    assert not run(data).findings(finding)


# At 20 kN/m³, a slab of 10 cm weighs 2 kN/m² and one of 12 cm weighs 2.4.
@pytest.mark.parametrize(
    ("changes", "warns"),
    [
        ({"self_weight": "1.98 kN/m2"}, True),
        ({"self_weight": "2.02 kN/m2"}, False),
        ({"self_weight": "2.02 kN/m2", "as_built": {"depth": "12 cm"}}, False),
        ({"self_weight": "1.98 kN/m2", "as_built": {"depth": "8 cm"}}, True),
        ({"self_weight": "2.38 kN/m2", "as_built": {"depth": "12 cm"}, "depth": None}, True),
    ],
)
def test_a_solid_slab_is_too_light_below_20_kn_for_each_cubic_metre(changes, warns):
    assert bool(run(slab(**changes)).findings("light_for_its_depth")) == warns


@pytest.mark.parametrize(
    ("as_built", "deepest"), [(None, 10), ({"depth": "12 cm"}, 12), ({"depth": "8 cm"}, 10)]
)
@pytest.mark.parametrize(("share", "warns"), [(0.079, True), (0.081, False)])
def test_a_solid_slab_is_too_soft_below_8_percent_of_its_second_moment(as_built, deepest, share, warns):
    data = slab(second_moment=f"{share * 100 * deepest**3 / 12} cm4/m", as_built=as_built)
    assert bool(run(data).findings("soft_for_its_depth")) == warns


@pytest.mark.parametrize(
    ("data", "check_id", "subject", "key"),
    [
        (ribs(bars=None), "slenderness", "floor", "floor.bars"),
        (ribs(depth=None), "slenderness", "floor", "floor.depth"),
        (ribs(member=None), "slenderness", "floor", "floor.member"),
        (ribs(built_in=None), "slenderness", "floor", "floor.built_in"),
        (ribs(imposed_load=None), "slenderness", "floor", "floor.imposed_load"),
        (ribs(bars=None), "steel_stress", "floor", "floor.working_stresses"),
        (
            ribs(bars=None, working_stresses=STRESSES, as_built={"depth": "19 cm"}),
            "steel_stress",
            "as_built",
            "floor.as_built.bars",
        ),
        # A surveyed size that the design does not give may have added weight.
        (ribs(topping=None, as_built={"topping": "6 cm"}), "steel_stress", "as_built", "floor.topping"),
        (
            under(
                ribs(cube_strength=None, cylinder_strength="200 kg/cm2"), SIA, concrete_bending_stress="7 MPa"
            ),
            "concrete_sagging",
            "floor",
            "floor.cube_strength",
        ),
    ],
)
def test_a_check_that_lacks_a_key_names_it(data, check_id, subject, key):
    check = run(data).check(check_id, subject)
    assert check["status"] == "not_assessed"
    assert key in check["missing"]


@pytest.mark.parametrize(
    ("data", "check_id", "subject"),
    [
        (ribs(bars=None, working_stresses=STRESSES, as_built={"bars": [BAR]}), "steel_stress", "as_built"),
        (ribs(built_in=None, end_fixity=0.3, bars=[BAR, BAR | {"face": "top"}]), "steel_stress", "floor"),
        (slab(depth=None, bars=None, working_stresses=STRESSES), "shear_stress", "floor"),
        (under(ribs(cube_strength=None), SIA, concrete_shear_stress="7 kg/cm2"), "shear_stress", "floor"),
        # The section cannot be weighed, but the survey finds it no larger than designed.
        (
            ribs(rib_width=None, bars=None, working_stresses=STRESSES, as_built={"depth": "20 cm"}),
            "wall_compression",
            "end_walls",
        ),
    ],
)
def test_a_check_asks_for_no_key_that_it_does_not_need(data, check_id, subject):
    assert run(data).status(check_id, subject) == "pass"


@pytest.mark.parametrize(
    ("data", "check_id"),
    [
        (ribs(exposed=True), "cracking"),
        (under(ribs(), "es-lahuerta"), "cracking"),
        (with_steel(WEAK_CONCRETE, kind="ordinary"), "concrete_grade"),
        (with_precautions(WEAK_CONCRETE), "concrete_grade"),
        (ribs(bars=None, working_stresses=STRESSES), "concrete_hogging"),
    ],
)
def test_a_rule_that_does_not_concern_the_floor_is_not_applied(data, check_id):
    assert run(data).status(check_id) == "not_applicable"


def test_the_working_of_the_allowable_stresses_and_of_a_load_test_is_shown():
    exhibits = run(fault("shrinkage-allowance")).data["exhibits"]
    assert {"Allowable stresses", "Load test"} <= {exhibit["title"] for exhibit in exhibits}
