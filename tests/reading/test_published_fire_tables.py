"""The fire tables, typed a second time from the accounts of the codes on which the rulesets rest.

A difference is settled by reading the source, never by copying from the ruleset.
"""

import pytest

from published import differences, installed
from slabcert.core.rules import cell_name


def mm(*lengths):
    return [f"{length} mm" for length in lengths]


PERIODS = "30 60 90 120 180 240"
TEMPERATURES = "100 200 300 400 500 600 700 800 900 1000 1100 1200"

BS_DEPTHS = {
    "trapezoidal, normal": mm(60, 70, 80, 90, 115, 130),
    "trapezoidal, lightweight": mm(50, 60, 70, 80, 100, 115),
    "re-entrant, normal": mm(90, 90, 110, 125, 150, 170),
    "re-entrant, lightweight": mm(90, 90, 105, 115, 135, 150),
}
PN005_DEPTHS = {
    "trapezoidal, normal": mm(60, 60, 70, 80, 100, 120),
    "trapezoidal, lightweight": mm(50, 60, 70, 80, 100, 115),
    "re-entrant, normal": mm(100, 100, 110, 125, 150, 175),
    "re-entrant, lightweight": mm(100, 100, 105, 115, 135, 150),
}
COMBINATION_FACTORS = {
    "dwellings and offices": (0.5, 0.3),
    "assembly and shops": (0.7, 0.6),
    "storage": (0.9, 0.8),
    "cars": (0.7, 0.6),
    "vehicles over 30 kN": (0.5, 0.3),
}
TABLE_D1 = {
    "normal": (-28.8, 1.55, -12.6, 0.33, -735, 48.0),
    "lightweight": (-79.2, 2.18, -2.44, 0.56, -542, 52.3),
}
TABLE_D2 = {
    "normal, R 60, lower flange": (951, -1197, -2.32, 86.4, -150.7),
    "normal, R 60, web": (661, -833, -2.96, 537.7, -351.9),
    "normal, R 60, upper flange": (340, -3269, -2.62, 1148.4, -679.8),
    "normal, R 90, lower flange": (1018, -839, -1.55, 65.1, -108.1),
    "normal, R 90, web": (816, -959, -2.21, 464.9, -340.2),
    "normal, R 90, upper flange": (618, -2786, -1.79, 767.9, -472),
    "normal, R 120, lower flange": (1063, -679, -1.13, 46.7, -82.8),
    "normal, R 120, web": (925, -949, -1.82, 344.2, -267.4),
    "normal, R 120, upper flange": (770, -2460, -1.67, 592.6, -379),
    "lightweight, R 30, lower flange": (800, -1326, -2.65, 114.5, -181.2),
    "lightweight, R 30, web": (483, -286, -2.26, 439.6, -244),
    "lightweight, R 30, upper flange": (331, -2284, -1.54, 488.8, -131.7),
    "lightweight, R 60, lower flange": (955, -622, -1.32, 47.7, -81.1),
    "lightweight, R 60, web": (761, -558, -1.67, 426.5, -303),
    "lightweight, R 60, upper flange": (607, -2261, -1.02, 664.5, -410),
    "lightweight, R 90, lower flange": (1019, -478, -0.91, 32.7, -60.8),
    "lightweight, R 90, web": (906, -654, -1.36, 287.8, -230.3),
    "lightweight, R 90, upper flange": (789, -1847, -0.99, 469.5, -313),
    "lightweight, R 120, lower flange": (1062, -399, -0.65, 19.8, -43.7),
    "lightweight, R 120, web": (989, -629, -1.07, 186.1, -152.6),
    "lightweight, R 120, upper flange": (903, -1561, -0.92, 305.2, -197.2),
}
TABLE_D3 = {
    "normal, R 60": (1191, -250, -240, -5.01, 1.04, -925),
    "normal, R 90": (1342, -256, -235, -5.3, 1.39, -1267),
    "normal, R 120": (1387, -238, -227, -4.79, 1.68, -1326),
    "lightweight, R 30": (809, -135, -243, -0.7, 0.48, -315),
    "lightweight, R 60": (1336, -242, -292, -6.11, 1.63, -900),
    "lightweight, R 90": (1381, -240, -269, -5.46, 2.24, -918),
    "lightweight, R 120": (1397, -230, -253, -4.44, 2.47, -906),
}
TABLE_D6 = {"least": mm(60, 80, 100, 120, 150, 175)}
TABLE_D7 = {
    "re-entrant, least": mm(77, 110, 38.5, 50, 30),
    "re-entrant, most": mm(135, 150, 97.5, 130, 60),
    "trapezoidal, least": mm(80, 32, 40, 50, 50),
    "trapezoidal, most": mm(155, 132, 115, 125, 100),
}
HOT_STEEL = {
    "hot rolled": (1, 1, 1, 1, 0.78, 0.47, 0.23, 0.11, 0.06, 0.04, 0.02, 0),
    "cold worked": (1, 1, 1, 0.94, 0.67, 0.40, 0.12, 0.11, 0.08, 0.05, 0.03, 0),
}
HOT_CONCRETE = {
    "normal": (1, 0.95, 0.85, 0.75, 0.60, 0.45, 0.30, 0.15, 0.08, 0.04, 0.01, 0),
    "lightweight": (1, 1, 1, 0.88, 0.76, 0.64, 0.52, 0.40, 0.28, 0.16, 0.04, 0),
}

# The columns and the rows of each table, by its ruleset and its rule.
TABLES = {
    ("bs-5950-4", "fire_least_depths"): (PERIODS, BS_DEPTHS),
    ("ec4-uk", "fire_least_depths"): (PERIODS, PN005_DEPTHS),
    ("ec4", "fire_load"): ("ψ_1 ψ_2", COMBINATION_FACTORS),
    ("ec4", "fire_insulation"): ("a_0 a_1 a_2 a_3 a_4 a_5", TABLE_D1),
    ("ec4", "fire_sheet_temperature"): ("b_0 b_1 b_2 b_3 b_4", TABLE_D2),
    ("ec4", "fire_bar_temperature"): ("c_0 c_1 c_2 c_3 c_4 c_5", TABLE_D3),
    ("ec4", "fire_effective_thickness"): (PERIODS, TABLE_D6),
    ("ec4", "fire_field"): ("l_1 l_2 l_3 h_1 h_2", TABLE_D7),
    ("ec4", "fire_steel_strength"): (TEMPERATURES, HOT_STEEL),
    ("ec4", "fire_concrete_strength"): (TEMPERATURES, HOT_CONCRETE),
}


@pytest.mark.parametrize(("ruleset_id", "rule_id"), TABLES)
def test_a_fire_table_has_its_published_cells_and_no_others(ruleset_id, rule_id):
    headings, rows = TABLES[ruleset_id, rule_id]
    columns = tuple(headings.split())
    rule = installed(ruleset_id)[rule_id]
    assert (rule.columns, set(rule.rows)) == (columns, set(rows))
    cells = {
        cell_name(row, column): cell for row in rows for column, cell in zip(columns, rows[row], strict=True)
    }
    assert differences(ruleset_id, {rule_id: cells}) == []
