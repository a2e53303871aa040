"""The natural frequency. Expected figures are separate arithmetic, unless a source is named."""

import math

import pytest
from pytest import approx

from hot_slabs import LIGHTWEIGHT, slab
from slabcert.composite import Beam
from slabcert.composite.vibration import natural_frequency
from slabcert.plugin import Value
from support import cells, problems, run

PSI = 4.4482216152605 / 25.4**2
FLOOR = {"span": None, "position": None, "spans": ["2.5 m", "3.6 m", "3 m"]}


def second_moment(n):
    """The mean of cracked and uncracked, in steel, from the areas and their first moments."""
    A, d, I_p, ribs = 1.029, 140 - 33.7, 550, 60 * 81.5 / 207
    x = n * A * (math.sqrt(1 + 2 * d / (n * A)) - 1)
    cracked = x**3 / (3 * n) + A * (d - x) ** 2 + I_p
    parts = [(80 / n, 40, 80**3 / 12 / n), (ribs / n, 110, ribs * 60**2 / 12 / n), (A, d, I_p)]
    y = sum(area * depth for area, depth, _ in parts) / sum(area for area, _, _ in parts)
    return (cracked + sum(own + area * (depth - y) ** 2 for area, depth, own in parts)) / 2


def frequency(E_c=38000, E_s=210000, L=3000, F=0):
    stiffness = E_s * second_moment(E_s / E_c)
    return 18 / math.sqrt((5 * 3.8e-3 * L**4 / 384 + F * L**3 / 48) / stiffness)


def found(data):
    return run(data).check("frequency")["limit"]["value"]


def test_the_figures_of_another_program():
    # Its deflection shows that it takes gravity as 9.81 m/s².
    w = Value(346.483 * 9.81e-6)
    δ = Beam(Value(3000), w).deflection(Value(210000), Value(9080.674))
    assert δ.value == approx(1.8799, abs=5e-5)
    assert natural_frequency(δ, Value(18)).value == approx(13.128, abs=5e-4)


@pytest.mark.parametrize(
    ("data", "expected"),
    [
        (slab(None), frequency()),
        (slab(None, props=0), frequency()),
        (slab(None, position="internal"), frequency()),
        (slab(None, **LIGHTWEIGHT), frequency(22000)),
        (slab(None, **LIGHTWEIGHT, dry_density="1200 kg/m3"), frequency(22000 * 0.75**2)),
        (slab(None, **FLOOR), frequency(L=3600)),
        (
            slab(None, line_loads=[{"at": "1.5 m", "permanent": "2 kN/m", "imposed": "5 kN/m"}]),
            frequency(F=2.5),
        ),
        (slab(None, "sdi-t-cd-2011"), frequency(1.35 * 57000 * math.sqrt(25 * PSI), 29.5e6 * PSI)),
    ],
)
def test_the_frequency(data, expected):
    assert found(data) == approx(expected)


def test_without_a_limit_it_is_printed_and_decides_nothing():
    result = run(slab(None))
    assert result.status("frequency") == "not_applicable"
    assert f"{frequency():.4g} Hz" in result.findings("natural_frequency")[0]
    assert "Beams lower" in result.findings("frequency_is_a_screen")[0]
    assert not run(slab(None, deck={"second_moment": None})).checks("frequency")


@pytest.mark.parametrize("ruleset", ["ec4", "ec4-uk", "bs-5950-4", "sdi-t-cd-2011"])
def test_it_is_checked_against_the_designs_limit(ruleset):
    check = run(slab(None, ruleset, least_frequency="5 Hz")).check("frequency")
    assert (check["status"], check["demand"]) == ("pass", {"value": 5, "unit": "Hz"})
    assert run(slab(None, ruleset, least_frequency="20 Hz")).status("frequency") == "fail"


def test_a_limit_is_not_assessed_without_the_stiffness_or_with_a_cantilever():
    data = slab(None, deck={"second_moment": None}, least_frequency="5 Hz")
    assert run(data).check("frequency")["missing"] == ["deck.second_moment"]
    data = slab(None, least_frequency="5 Hz", cantilevers={"left": "1 m"}, **FLOOR)
    assert run(data).status("frequency") == "not_assessed"


def test_a_limit_needs_its_unit():
    assert "Hz" in str(problems(slab(None, least_frequency=5))[0])


def test_a_limit_governs_a_table():
    least = frequency() * math.sqrt(3.8 / 3.9025)
    data = slab(None, least_frequency=f"{least} Hz") | {"tables": {"spans": ["3 m"], "depths": ["140 mm"]}}
    (cell,) = cells(data)
    assert float(cell["allowed_imposed_load (kN/m2)"]) == approx(4.0)


@pytest.mark.parametrize(("ruleset", "E_s"), [("ec4", 210000), ("bs-5950-4", 205000)])
@pytest.mark.parametrize(("declared", "dynamic"), [(10, 13500), (20, 22000)])
def test_a_low_declared_modulus_lowers_the_frequency(ruleset, E_s, declared, dynamic):
    data = slab(None, ruleset, concrete_modulus=f"{declared} GPa", **LIGHTWEIGHT)
    assert found(data) == approx(frequency(dynamic, E_s))


def test_a_frequency_that_leaves_out_a_cantilever_says_so():
    (said,) = run(slab(None, cantilevers={"left": "1 m"}, **FLOOR)).findings("natural_frequency")
    assert said.startswith("Without its cantilevers")
    assert "cantilever" not in run(slab(None, **FLOOR)).findings("natural_frequency")[0]


def test_the_longest_span_of_a_floor_has_the_lowest_frequency():
    data = slab(None, **FLOOR | {"spans": ["2 m", "3.6 m"]})
    assert found(data) == approx(frequency(L=3600))


def test_lightweight_concrete_of_unknown_density_takes_the_tabulated_modulus():
    assert found(slab(None, concrete_type="lightweight")) == approx(frequency(22000))


def test_an_unknown_frequency_is_not_printed():
    assert not run(slab(None, deck={"second_moment": None})).findings("natural_frequency")
