"""Which sheet the deck's properties describe, if the deck gives no thickness."""

import pytest

from programmes import CODES, programme, series
from slabcert.composite.sheet import Sheet
from support import load, run, with_design

pytestmark = pytest.mark.parametrize("code", CODES)


def without_the_decks_thickness(code, specimens):
    data = programme(code, specimens)
    del data["deck"]["thickness"]
    del data["deck"]["other_sheets"]
    return with_design(data, thickness="0.8 mm")


def test_two_thicknesses_cannot_both_take_the_decks_properties(code):
    result = run(without_the_decks_thickness(code, [*series(t=0.8), *series(t=1.2)]))
    assert result.status("longitudinal_shear") == "not_assessed"
    assert "deck.thickness" in result.check("flexure")["missing"]


def test_nor_can_the_thicknesses_of_a_table(code):
    data = without_the_decks_thickness(code, series(t=0.8)) | {"tables": {"thicknesses": ["1.2 mm"]}}
    assert "deck.thickness" in run(data).check("flexure")["missing"]


def test_the_only_thickness_takes_them_on_a_printed_assumption(code):
    result = run(without_the_decks_thickness(code, series(t=0.8)))
    assert result.verdict == "pass"
    assert result.findings("assumed_deck_thickness", "D1")


def test_a_sheet_that_is_described_elsewhere_is_no_rival(code):
    data = with_design(programme(code, [*series(t=1.0), *series(t=1.2)]), thickness="1 mm")
    expected = run(data).sides("longitudinal_shear")
    del data["deck"]["thickness"]
    result = run(data)
    assert (result.verdict, result.sides("longitudinal_shear")) == ("pass", expected)


def test_two_sheets_of_almost_one_thickness_each_keep_their_own_properties(code):
    # 0.0358 in is 0.9093 mm.
    data = programme(code)
    data["deck"] |= {"thickness": "0.91 mm", "area": "1200 mm2/m"}
    data["deck"]["other_sheets"] = [{"thickness": "0.0358 in", "area": "1000 mm2/m"}]
    data["designs"] = [{"id": t, "thickness": t} for t in ("0.91 mm", "0.0358 in")]
    record = load(data).data
    sheets = [Sheet(record.record("deck"), design) for design in record.records("designs")]
    assert [sheet["area"].value for sheet in sheets] == pytest.approx([1.2, 1.0])
