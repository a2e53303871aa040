"""Synthetic tests beside the concrete's own shear and a catalogue. They carry 53.5 and 32.1 N/mm."""

import math

import pytest
from pytest import approx

from programmes import SDI, d, programme, series, specimen
from support import run

CONCRETE = "Shear carried by the concrete"
CATALOGUE = "The catalogue against the tests"
KG_PER_CM2 = 0.0980665


def entry(shear=20, depth=140, **keys):
    """A catalogue's entry whose load and self-weight give this shear, in N/mm, over 4 m."""
    loads = {"load": f"{shear / 2 - 3} kN/m2", "self_weight": "3 kN/m2"}
    return {"depth": f"{depth} mm", "length": "4 m"} | loads | keys


def compared(*entries, specimens=None):
    return run(programme(SDI, specimens) | {"catalogue": {"entries": list(entries)}})


@pytest.mark.parametrize(("given", "A_c"), [({}, 1035 * 82 / 207 * d), ({"shear_area": "600 cm2"}, 60000)])
def test_the_concretes_own_shear(given, A_c):
    data = programme(SDI, [specimen("A", 50, 500, **given), *series()])
    V_c = 0.53 * math.sqrt(27.5 / KG_PER_CM2) * KG_PER_CM2 * A_c
    _, *figures = run(data).table(CONCRETE)[0].values()
    assert figures == approx([A_c, V_c, 50 * 1035, 50 * 1035 / V_c])


def test_the_concretes_shear_is_said_to_need_the_ribs():
    data = programme(SDI)
    assert not run(data).findings("concrete_shear_not_computed")
    del data["deck"]["rib_width"]
    assert run(data).findings("concrete_shear_not_computed")


def test_without_cylinders_the_ribs_are_not_blamed():
    data = programme(SDI)
    del data["concrete"]["cylinder_results"]
    assert not run(data).findings("concrete_shear_not_computed")


def test_the_catalogues_shear_beside_the_test_and_the_final_line():
    specimens = [specimen(f"S{i}", V, 500) for i, V in enumerate((50, 53.5, 57))] + series(spans=(1000,))
    depth, V, name, *figures = compared(entry(20), specimens=specimens).table(CATALOGUE)[0].values()
    assert (depth, V, name) == (approx(140), approx(20), "S0")
    assert figures == approx([50, 53.5, 50 / 20])


def test_each_thickness_is_set_beside_its_own_line():
    rows = compared(entry(), specimens=series() + series(300, 0.1, t=1.2)).table(CATALOGUE)
    assert [row["Final line V_t"] for row in rows] == approx([row["Tested V_t"] for row in rows])


@pytest.mark.parametrize(("shear", "is_said"), [(32, False), (32.2, True)])
def test_each_specimen_that_carried_less_than_the_catalogue_is_named_once(shear, is_said):
    said = compared(entry(shear), entry(shear)).findings("catalogue_exceeds_tests")
    assert [message.split(": ")[1] for message in said] == ["1.0-1000-0, 1.0-1000-1, 1.0-1000-2."] * is_said


@pytest.mark.parametrize(
    ("depths", "described"),
    [([150], [150]), ([130], [130]), ([151], []), ([129], []), ([135, 143], [143]), ([100, 138, 145], [138])],
)
def test_a_specimen_takes_the_nearest_depth_within_10_mm(depths, described):
    rows = compared(*(entry(depth=depth) for depth in depths)).table(CATALOGUE)
    assert sorted({row["Catalogue depth"] for row in rows}) == depths
    assert [row["Catalogue depth"] for row in rows if row["Specimen"]] == described * 6


def test_an_entry_that_names_a_group_is_for_that_group_at_any_depth():
    specimens = [specimen("A", 53.5, 500, group="G"), *series()]
    rows = compared(entry(depth=200, group="G"), specimens=specimens).table(CATALOGUE)
    assert [row["Specimen"] for row in rows] == ["A"]


def test_a_specimen_of_unknown_depth_is_set_beside_no_entry():
    specimens = series()
    del specimens[0]["depth"]
    rows = compared(entry(), specimens=specimens).table(CATALOGUE)
    assert [row["Specimen"] for row in rows] == [one["id"] for one in specimens[1:]]


def test_the_working_of_the_concretes_shear_is_shown_for_the_first_specimen():
    titles = [one["title"] for one in run(programme(SDI)).data["exhibits"]]
    assert f"{CONCRETE}: specimen 1.0-500-0" in titles
    assert CATALOGUE not in titles


def test_a_specimen_with_no_result_does_not_silence_the_warning_about_the_others():
    specimens = series()
    del specimens[0]["failure_load"]
    (said,) = compared(entry(32.2), specimens=specimens).findings("catalogue_exceeds_tests")
    assert said.endswith("1.0-1000-0, 1.0-1000-1, 1.0-1000-2.")
