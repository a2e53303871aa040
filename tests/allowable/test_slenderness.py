"""DIN's least effective depth. The slab has d = 85 mm, and carries 290 kg/m² and 150 imposed."""

import math

import pytest
from pytest import approx

from allowable.old_floors import CODES, fault
from support import run, write

SLENDER = "din-slenderness"
BOTTOM = {"face": "bottom", "spacing": "10 cm", "diameter": "10 mm", "from_face": "1.5 cm"}
BOTH_FACES = [BOTTOM, BOTTOM | {"face": "top", "from_face": "3 cm"}]
STRESSES = {"steel": "1000 kg/cm2", "concrete_sagging": "30 kg/cm2", "shear": "2 kg/cm2"}


def test_a_slab_of_52_times_its_effective_depth_fails():
    result = run(fault(SLENDER))
    assert result.sides("slenderness") == approx((4400 / 35, 85))
    assert [check["id"] for check in result.data["checks"] if check["status"] == "fail"] == ["slenderness"]
    assert result.check("slenderness")["source"] == "unchecked"
    assert not result.findings("slenderness_not_checked")


@pytest.mark.parametrize(("span", "verdict"), [(2975, "pass"), (2976, "fail")])
def test_the_limit_itself_passes(span, verdict):
    assert run(fault(SLENDER, spans=[f"{span} mm"])).verdict == verdict


# An end span sags over 2 R/w. Between equal end moments M, a span sags over √(L² − 8 M/w).
@pytest.mark.parametrize(
    ("changes", "span", "length"),
    [
        ({"built_in": True}, 1, 4400 * math.sqrt(1 - 8 / 36)),
        ({"built_in": True, "end_fixity": 1}, 1, 4400 / math.sqrt(3)),
        ({"spans": ["4 m", "4 m"], "imposed_load": "0 kg/m2"}, None, 3000),
        (
            {"spans": ["3 m", "4 m"]},
            2,
            4000 - 2 * (290 * 3000**3 + 440 * 4000**3) / (8 * 7000) / (440 * 4000),
        ),
        (
            {"spans": ["2 m", "5 m", "2 m"]},
            2,
            math.sqrt(5000**2 - 8 * (290 * 2000**3 + 440 * 5000**3) / (4 * 19000) / 440),
        ),
        # The short span never sags.
        (
            {"spans": ["4 m", "0.5 m"]},
            1,
            4000 - 2 * (290 * 500**3 + 440 * 4000**3) / (8 * 4500) / (440 * 4000),
        ),
    ],
)
def test_continuity_shortens_the_length(changes, span, length):
    result = run(fault(SLENDER, bars=BOTH_FACES, **changes))
    assert result.sides("slenderness") == approx((length / 35, 85))
    assert span is None or result.check("slenderness")["message"].startswith(f"Span {span}:")


def test_a_ribbed_floor_is_checked_too():
    assert run(fault("bars-end-in-the-wall")).sides("slenderness") == approx((4000 / 35, 180))


@pytest.mark.parametrize(
    ("as_built", "d"),
    [
        ({"depth": "9 cm"}, 75),
        ({"bars": [BOTTOM | {"from_face": "3 cm"}]}, 70),
        ({"bars": [BOTTOM, BOTTOM | {"from_face": "3.5 cm", "from": "1 m", "to": "2 m"}]}, 75),
    ],
)
def test_the_floor_as_built_has_its_own_effective_depth(as_built, d):
    result = run(fault(SLENDER, spans=["2.9 m"], as_built=as_built))
    assert result.status("slenderness", "floor") == "pass"
    assert result.status("slenderness", "as_built") == "fail"
    assert result.sides("slenderness", "as_built") == approx((2900 / 35, d))


def test_bottom_bars_where_the_span_hogs_do_not_count():
    high = BOTTOM | {"from_face": "5 cm"}
    bars = [*BOTH_FACES, high | {"to": "0.2 m"}, high | {"from": "4.2 m"}]
    assert run(fault(SLENDER, built_in=True, bars=bars)).sides("slenderness")[1] == approx(85)


def test_a_span_with_no_bottom_bars_has_no_effective_depth():
    assert run(fault(SLENDER, bars=BOTH_FACES[1:])).status("slenderness") == "not_assessed"


@pytest.mark.parametrize(
    ("spans", "d", "status"),
    [
        (["2.9 m"], "8.5 cm", "pass"),
        (["2.9 m"], "8 cm", "fail"),
        (["2.9 m"], None, "not_assessed"),
        (["4.4 m"], None, "fail"),
        (["2 m", "4 m"], "8.5 cm", "fail"),
        (None, "8.5 cm", "not_assessed"),
    ],
)
def test_declared_stresses_need_the_effective_depth(spans, d, status):
    data = fault(SLENDER, bars=None, working_stresses=STRESSES, spans=spans, effective_depth=d)
    assert run(data).status("slenderness") == status


@pytest.mark.parametrize("code", sorted(set(CODES) - {"din-1045-1943"}))
def test_a_code_with_no_known_limit_lists_it_as_not_checked(code):
    result = run(fault(SLENDER), code)
    assert not result.checks("slenderness")
    assert result.findings("slenderness_not_checked")
    assert any("Slenderness" in item for item in result.data["outside_scope"])


def test_a_laboratory_can_set_a_limit(tmp_path):
    rules = {"slenderness": {"numbers": {"span_to_depth": 30}}}
    own = write(tmp_path, {"extends": "cp-114-1948", "rules": rules}, "own.yaml")
    assert run(fault(SLENDER), str(own)).sides("slenderness") == approx((4400 / 30, 85))


def test_a_declared_effective_depth_is_used_even_where_the_whole_depth_is_too_little():
    data = fault(SLENDER, bars=None, working_stresses=STRESSES, effective_depth="8.5 cm")
    assert run(data).sides("slenderness") == approx((4400 / 35, 85))
