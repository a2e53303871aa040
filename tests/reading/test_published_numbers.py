"""The deck codes' numbers, typed a second time from the accounts of the codes on which the rulesets rest.

A difference is settled by reading the source, never by copying from the ruleset. Numbers that those accounts
do not give are held by tests of behaviour instead.
"""

import pytest

from published import UNSET, differences

EVERY_DECK_CODE = {
    "left_out_specimens": {"least_share": "90 %"},
    "load_cases": {"most_combined": 6},
    "depth_tolerance": {"share": "3 %"},
    "walls": {"share_of_span": 1 / 4},
    "frequency": {"coefficient": 18, "imposed_share": "10 %"},
}

EUROPEAN = EVERY_DECK_CODE | {
    "lightweight_density": {"under": "20 kN/m3"},
    "specimen_width": {"least_width_to_depth": 3, "least_width": "600 mm"},
    "cycling_time": {"least": "3 h"},
    "longitudinal_shear": {"partial_factor": 1.25},
    "effective_span": {"share_of_height": 1},
    "sheet_interaction": {"most_sum": 1.25},
    "kept_moment": {"service_share": 0.9},
    "dynamic_modulus": {"normal": "38 GPa", "lightweight": "22 GPa"},
    "fire_without_calculation": {"period": "30 min"},
}

UK_SHEET_DEFLECTION = {"span_ratio": 180, "cap": "20 mm", "ponding_span_ratio": 130, "ponding_cap": "30 mm"}

EC4 = EUROPEAN | {
    # The series.
    "groups": {"least_groups": 2, "least_specimens_in_a_group": 3},
    "small_groups": {"least_groups": 3, "least_specimens_in_a_group": 2},
    "specimen_shear_span": {"least_shear_span_to_depth": 3},
    "overhang": {"most": "100 mm"},
    "concrete_samples": {"least": 4, "most_deviation_from_mean": "10 %"},
    "static_only": {"most": 1},
    "cycles": {"least": 5000},
    "cycle_lower_load": {"most": 0.2},
    "cycle_upper_load": {"least": 0.6},
    "time_to_failure": {"least": "1 h"},
    "ductility": {"ductile_load_ratio": 1.1, "brittle_factor": 0.8},
    "failure_deflection": {"span_ratio": 50},
    "tested_shear": {"shear_to_total_load": 0.5},
    # The fits.
    "simplified_line": {"most_deviation_from_mean": "10 %", "reduction_factor": 0.9},
    "fractile_line": {"fractile": "5 %"},
    "tested_range": {"least_concrete_strength_to_tested": 0.8, "least_yield_strength_to_tested": 0.8},
    "connection_series": {"least_long_specimens": 3, "least_short_specimens": 1},
    "shear_strength": {"friction_coefficient": 0.5},
    "strength_fractile": {"fractile": "5 %"},
    # The finished slab.
    "load_factors": {"permanent": 1.35, "imposed": 1.5},
    "material_factors": {"concrete": 1.5, "sheet": 1.0},
    "concrete_class": {"least": "20 MPa", "most": "60 MPa"},
    "minimum_thickness": {"least": "0.70 mm"},
    "rib_shape": {"most_flange_to_pitch": 0.6},
    "rib_shape_unknown": {"most_gap_to_pitch": 0.7},
    "shear_span": {"end_span": 0.9, "internal_span": 0.8},
    "flexure": {"block_stress_factor": 0.85, "sheet_moment_factor": 1.25},
    "end_anchors": {
        "most_bearing_factor": 6,
        "collar_to_shank_diameter": 1.1,
        "least_end_distance_to_collar": 1.5,
    },
    "vertical_shear": {
        "concrete_shear_coefficient": 0.18,
        "least_shear_coefficient": 0.035,
        "reference_depth": "200 mm",
        "most_size_factor": 2,
        "most_steel_ratio": 0.02,
    },
    "lightweight_shear": {
        "concrete_shear_coefficient": 0.15,
        "least_shear_coefficient": 0.028,
        "density_factor_base": 0.4,
        "density_factor_slope": 0.6,
        "reference_density": "2200 kg/m3",
    },
    "dry_density": {"below_unit_weight": "100 kg/m3"},
    "lightweight_modulus": {"reference_density": "2200 kg/m3"},
    "minimum_depth": {"least": "80 mm"},
    "minimum_topping": {"least": "40 mm"},
    "dimensions_with_beam": {"least_depth": "90 mm", "least_topping": "50 mm"},
    "deflection": {"span_ratio": 250},
    "end_slip": {"least_slip_to_service_shear": 1.2},
    "redistribution": {"most_share": "30 %"},
    "rib_bar_development": {"diameters": 40},
    # Mesh and bearing.
    "mesh": {"least": "80 mm2/m", "directions": 2},
    "mesh_spacing": {"depth_multiple": 2, "most": "350 mm"},
    "support_mesh": {"topping_share": "0.2 %", "propped_topping_share": "0.4 %"},
    "transverse_bars": {"most_load": "7.5 kN", "most_imposed_load": "5 kN/m2", "topping_share": "0.2 %"},
    "transverse_moment": {"moment_divisor": 8},
    "bearing_of_slab": {"on_steel_or_concrete": "75 mm", "on_other_materials": "100 mm"},
    "bearing_of_sheet": {"on_steel_or_concrete": "50 mm", "on_other_materials": "70 mm"},
    "aggregate_size": {"topping_share": 0.4, "rib_width_divisor": 3, "most": "31.5 mm"},
    # The bare sheet.
    "sheet_deflection": {"span_ratio": 180, "ponding_span_ratio": 180},
    "ponding": {"sag_to_depth": 1 / 10, "share_of_sag": 0.7},
    "construction_load": {"uniform": "1.5 kN/m2"},
    "working_area": {"outside": "0.75 kN/m2", "length": "3 m"},
    # Fire.
    "fire_annex_d": {"allowed": 1},
    "fire_effective_thickness": {"rib_to_topping": 1.5, "least_topping": "40 mm", "flange_to_rib": 2},
    "fire_screed": {"most": "20 mm"},
    "fire_sagging": {"block_stress_factor": 0.85},
    "fire_insulation_margin": {"multiple": 1.35},
}

EC4_UK = EC4 | {"sheet_deflection": UK_SHEET_DEFLECTION, "fire_annex_d": {"allowed": 0}}

BS = EUROPEAN | {
    # The series and its fit.
    "groups": {"least_sets": 2, "least_specimens_in_a_set": 3},
    "specimen_shear_span": {"least": "450 mm"},
    "cycles": {"least": 10_000},
    "tested_concrete": {"least": "25 MPa"},
    "cycle_upper_load": {"least_share_of_failure_load": 0.4},
    "cube_from_cylinder": {"cylinder_to_cube_strength": 0.8},
    "reduction_line": {
        "reduction": "15 %",
        "reduction_with_many_tests": "10 %",
        "tests_that_count_as_many": 8,
    },
    "tested_range": {"most_area_to_tested": 1.1, "most_strength_to_tested": 1.1},
    # The finished slab.
    "load_factors": {"permanent": 1.4, "imposed": 1.6},
    "flexure": {
        "block_stress_factor": 0.45,
        "sheet_stress_factor": 0.93,
        "deepest_block": 0.45,
        "longest_lever": 0.95,
    },
    "vertical_shear": {
        "concrete_shear_coefficient": 0.79,
        "reference_depth": "400 mm",
        "reference_strength": "25 MPa",
        "partial_factor": 1.25,
        "most_steel_percentage": 3,
        "most_strength": "40 MPa",
    },
    "concrete_class": {"least_strength": "25 MPa", "least_lightweight_strength": "20 MPa"},
    "weaker_concrete": {"least_strength_to_tested": 0.8},
    "lightweight_shear": {"lightweight_factor": 0.8},
    "deflection": {"span_ratio": 350, "cap": "20 mm"},
    "total_deflection": {"span_ratio": 250},
    # Mesh, bearing and the bare sheet.
    "support_mesh": {"depth_share": "0.1 %"},
    "mesh": {"topping_share": "0.1 %", "directions": 1},
    "transverse_bars": {"topping_share": "0.2 %"},
    "bearing_of_slab": {"on_steel_or_concrete": "50 mm", "on_other_materials": "70 mm"},
    "bearing_of_sheet": {"on_steel_or_concrete": "50 mm", "on_other_materials": "70 mm"},
    "sheet_deflection": UK_SHEET_DEFLECTION,
}

FORM = ("concentrated_sagging", "sagging", "hogging", "end_reaction", "internal_reaction", "shear")

SDI = EVERY_DECK_CODE | {
    # The series and its fit.
    "reduction": {"lowest_ratio": 0.85, "highest_ratio": 1.15, "reduction_factor": 0.95},
    "specimen_width": {"least": "600 mm"},
    "test_count": {"least": 4, "least_with_three_thicknesses": 2},
    "concrete_samples": {"least": 3},
    "concrete_weight": {"unit_weight": "2400 kg/m3"},
    "concrete_shear": {"concrete_shear_coefficient": 0.53, "stress_unit": "1 kg/cm2"},
    # The finished slab.
    "lightweight_density": {"up_to": "130 pcf", "under": UNSET},
    "longitudinal_shear": {"resistance_factor": 0.75, "safety_factor": 2.00},
    "load_factors": {"dead_alone": 1.4, "dead": 1.2, "live": 1.6},
    "flexure": {"resistance_factor": 0.85, "safety_factor": 1.75},
    "over_reinforced": {
        "block_stress_factor": 0.85,
        "crushing_strain": 0.003,
        "resistance_factor": 0.65,
        "safety_factor": 2.30,
    },
    "block_depth": {
        "most_depth_factor": 0.85,
        "threshold_strength": "4000 psi",
        "depth_factor_step": 0.05,
        "strength_step": "1000 psi",
        "least_depth_factor": 0.65,
    },
    "vertical_shear": {
        "resistance_factor": 0.75,
        "concrete_shear_coefficient": 2,
        "deck_resistance_factor": 0.85,
        "most_shear_coefficient": 4,
        "lightweight_factor": 0.75,
        "safety_factor": 2.00,
        "deck_safety_factor": 1.75,
    },
    "punching": {"safety_factor": 2.00},
    "deflection": {"span_ratio": 360},
    "long_term_deflection": {"creep_multiplier": 2, "span_ratio": 240},
    "lightweight_modulus": {"weight_unit": "1 pcf", "stress_unit": "1 ksi"},
    "dynamic_modulus_factor": {"multiple": 1.35},
    "effective_width": {"cap": "106.8 in"},
    "concrete_class": {"least_strength": "3000 psi"},
    "minimum_topping": {"least": "50 mm"},
    "mesh": {"topping_share": "0.075 %", "least": "59 mm2/m"},
    "transverse_bars": {"moment_divisor": 15},
    # The bare sheet. The ruleset holds twice the concentrated load P, which is 150 lb/ft.
    "construction_load": {
        "uniform": "20 psf",
        "concentrated": f"{2 * 150} lb/ft",
        "concrete_factor": 1.6,
        "load_factor": 1.4,
    },
    "effective_span": {"share_of_height": 0},
    "form_on_two_spans": dict(zip(FORM, (0.203, 0.096, 0.125, 0.375, 1.25, 0.625), strict=True)),
    "form_on_three_spans": dict(zip(FORM, (0.20, 0.094, 0.117, 0.4, 1.1, 0.617), strict=True)),
    "sheet_deflection": {
        "span_ratio": 180,
        "cap": "19 mm",
        "ponding_span_ratio": 180,
        "ponding_cap": "19 mm",
    },
    "sheet_interaction": {"most_sum_of_squares": 1, "most_sum": UNSET},
    "sheet_sagging": {"safety_factor": 1.67},
    "sheet_hogging": {"safety_factor": 1.67},
    "sheet_shear": {"safety_factor": 1.60},
    "sheet_bearing": {"safety_factor": 1.75},
}

NUMBERS = {"ec4": EC4, "ec4-uk": EC4_UK, "bs-5950-4": BS, "sdi-t-cd-2011": SDI}


@pytest.mark.parametrize("ruleset_id", NUMBERS)
def test_a_deck_code_has_its_published_numbers(ruleset_id):
    assert differences(ruleset_id, NUMBERS[ruleset_id]) == []
