"""The old-floor codes' numbers, typed a second time from the accounts on which the rulesets rest.

A difference is settled by reading the source, never by copying from the ruleset. Numbers that those accounts
do not give are held by tests of behaviour instead.
"""

import pytest

from published import UNSET, differences


def kg_cm2(**stresses):
    return {name: f"{stress} kg/cm2" for name, stress in stresses.items()}


def by_class(B120, B160, B225, B300):
    return kg_cm2(B120=B120, B160=B160, B225=B225, B300=B300)


def steel_stresses(slab, beam, ribbed):
    return kg_cm2(stress_in_slab=slab, stress_in_beam=beam, stress_in_ribbed_slab=ribbed)


def least_cubes(slab, beam, ribbed):
    return kg_cm2(least_cube_in_slab=slab, least_cube_in_beam=beam, least_cube_in_ribbed_slab=ribbed)


def strengths(f_y, f_u):
    return kg_cm2(least_yield_strength=f_y, least_tensile_strength=f_u)


def in_bending(numbers):
    return {"concrete_sagging": numbers, "concrete_hogging": numbers}


EVERY_CODE = {"analysis": {"weak_fixity_divisor": 3, "strong_fixity_divisor": 2}}
COLD_TWISTED = {"must_be_cold_twisted": 1}
NOT_KNOWN = {"allowable_stress": UNSET, "cube_divisor": UNSET}
NO_CONCRETE_LIMITS = in_bending(NOT_KNOWN) | {"shear_stress": NOT_KNOWN}

SPANISH = NO_CONCRETE_LIMITS | {
    "ordinary_steel": kg_cm2(allowable_stress=1200),
    "steel_class": strengths(3600, 5000),
    "steel_stress": {
        "share_of_yield_strength": 1 / 2,
        "most_yield_to_tensile": 0.8,
        "customary_stress": "1800 kg/cm2",
    },
    "concrete_grade": {"most_yield_to_cube": 17, "most_yield_to_cylinder": 21.5},
}

DIN = {
    "steel_class": kg_cm2(least_yield_strength=4200, tensile_strength_above=5000),
    "steel_stress": steel_stresses(slab=2200, beam=2000, ribbed=2000),
    "concrete_grade": least_cubes(slab=160, beam=225, ribbed=225),
    "concrete_classes": by_class(120, 160, 225, 300),
    "slab_bending": by_class(40, 60, 80, 100) | {"for_slabs_deeper_than": "8 cm"},
    "rib_bending": by_class(40, 50, 70, 90),
    "web_bending": by_class(50, 70, 90, 110),
    "slab_shear": by_class(6, 8, 9, 10),
    "rib_shear": by_class(4, 6, 7, 8),
    # Steel I has 1200 in B120, and 1400 from B160 on.
    "ordinary_steel": kg_cm2(
        stress_in_weak_concrete=1200, least_cube_for_full_stress=160, allowable_stress=1400
    ),
    "cracked_section": {"modular_ratio": 15},
    "recovery": {"most_residual": "25 %"},
    "slenderness": {"span_to_depth": 35},
}

SIA = NO_CONCRETE_LIMITS | {
    "steel_class": strengths(3500, 4200),
    "steel_stress": steel_stresses(slab=2000, beam=2000, ribbed=1800) | kg_cm2(shrinkage_increase=200),
    "concrete_grade": least_cubes(slab=300, beam=300, ribbed=300) | {"bond_ratio_for_waiver": 1.25},
}

REGIO_DECRETO = {
    "steel_class": strengths(3100, 6000),
    "steel_stress": steel_stresses(slab=2000, beam=2000, ribbed=2000),
    "concrete_grade": least_cubes(slab=225, beam=225, ribbed=225),
    **in_bending(
        kg_cm2(allowable_stress=40, stress_with_high_strength_cement=50, stress_with_tested_concrete=75)
        | {"cube_divisor": 3}
    ),
    "shear_stress": kg_cm2(allowable_stress=4, stress_with_high_strength_cement=6),
    "ordinary_steel": kg_cm2(allowable_stress=1400),
    "cracked_section": {"modular_ratio": 10},
}

CP_114 = {
    "steel_class": COLD_TWISTED | strengths(4210, 4920),
    "steel_stress": {"share_of_yield_strength": 0.5} | steel_stresses(slab=1900, beam=1900, ribbed=1900),
    **in_bending({"cube_divisor": 3}),
    "ordinary_steel": kg_cm2(allowable_stress=1265),
    "cracked_section": {"modular_ratio": 15},
}

LAHUERTA = {
    "steel_class": COLD_TWISTED,
    "steel_stress": {"share_of_yield_strength": 0.5, "most_yield_to_tensile": 0.85},
    "cracking": {"most_steel_stress_to_cube": 10},
    **in_bending(kg_cm2(allowable_stress=75, least_cube=180)),
    "shear_stress": kg_cm2(allowable_stress=4.3, least_cube=180),
    # That of the Spanish Normas, under which he worked.
    "ordinary_steel": kg_cm2(allowable_stress=1200),
}

NUMBERS = {
    "es-1941": SPANISH,
    "din-1045-1943": DIN,
    "sia-162-1951": SIA,
    "rd-2229-1940": REGIO_DECRETO,
    "cp-114-1948": CP_114,
    "es-lahuerta": LAHUERTA,
}


@pytest.mark.parametrize("ruleset_id", NUMBERS)
def test_an_old_code_has_its_published_numbers(ruleset_id):
    assert differences(ruleset_id, EVERY_CODE | NUMBERS[ruleset_id]) == []
