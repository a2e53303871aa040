"""A floor of several spans under plain loads, and the figures of its result."""

from support import example, under, with_design

# The load factors of each code's governing combination, and an input that it can check.
CODES = {
    "ec4": (1.35, 1.5, "ec4-synthetic"),
    "bs-5950-4": (1.4, 1.6, "bs-synthetic"),
    "sdi-t-cd-2011": (1.2, 1.6, "sdi-synthetic"),
}
TOP_BARS = {"area": "393 mm2/m", "from_top": "30 mm", "yield_strength": "500 MPa"}
# In N/mm²: self-weight and finishes, and the imposed load.
G = 0.004
Q = 0.005


def floor(spans, ruleset="ec4", /, **changes):
    """The code's example with a floor of these spans, in mm, under G and Q."""
    data = under(example(CODES[ruleset][2]), ruleset)
    design = {
        **{"span": None, "position": None, "line_loads": None, "point_loads": None, "anchors": None},
        "spans": [f"{L} mm" for L in spans],
        "self_weight": "3 kN/m2",
        "finishes": "1 kN/m2",
        "imposed_load": "5 kN/m2",
        "top_bars": TOP_BARS,
        "props": 1,
    }
    return with_design(data, **(design | changes))


def demand(result, check_id):
    return result.sides(check_id)[0]


def step(result, check_id, symbol):
    return next(one["value"] for one in result.check(check_id)["steps"] if one["symbol"] == symbol)


def envelope(result):
    (table,) = [one for one in result.data["exhibits"] if one["title"].startswith("Envelope")]
    return {row[0]: [cell and cell["value"] for cell in row[1:]] for row in table["rows"]}
