"""EN 1994-1-1, 9.7.2: a design's sagging and hogging moments, against its plastic section."""

from collections.abc import Iterator

from slabcert.composite import Beam, Slab, hogging, unchanged_by
from slabcert.plugin import Check, Term, Text, Value, at_most, minimum, most_critical, not_assessed, units
from slabcert_ec4.critical_section import check_critical_section
from slabcert_ec4.materials import design_bar_strength
from slabcert_ec4.plastic_section import PlasticSection, design_section
from slabcert_ec4.rib_bars import RibBars, rib_bars_of


def check_bending(slab: Slab) -> Iterator[Check]:
    """Check a design's sagging moment, then its hogging moment."""
    beam = slab.beam(*slab.load_factors)
    section = design_section(slab)
    if bars := rib_bars_of(slab):
        yield _check_sagging_with_bars(slab, beam, section, bars)
    else:
        yield _check_sagging(slab, beam.moment, _full_moment(slab))

    f_sd = design_bar_strength(slab, slab.record.record("top_bars"))
    yield hogging(slab, beam.hogging, f_sd, section.f_c)


def obstacle_to_bars(section: PlasticSection, bars: RibBars) -> Text | None:
    """Return why the equations do not hold for these bars, or None if they do."""
    topping_force = section.f_c * section.section.h_c
    if (bars.N_s - topping_force).known and bars.N_s > topping_force:
        return Text("The bars in the ribs are stronger than the whole topping, so they would not yield.")
    deepest_block = minimum(section.N_p + bars.N_s, topping_force) / section.f_c
    if (bars.d_s - deepest_block).known and bars.d_s <= deepest_block:
        return Text("The bars in the ribs lie inside the concrete's stress block. Check their `height`.")
    return None


@unchanged_by("imposed_load", "span")
def _full_moment(slab: Slab) -> Term:
    return design_section(slab).full_moment()


def _check_sagging(slab: Slab, M_Ed: Value, resistance: Term) -> Check:
    rule = slab.rules["flexure"]
    M_Rd = resistance.named("M_Rd", units.MOMENT_PER_WIDTH, "Sagging resistance", rule)
    return at_most(rule, slab.id, M_Ed, M_Rd)


def _check_sagging_with_bars(slab: Slab, beam: Beam, section: PlasticSection, bars: RibBars) -> Check:
    rule = slab.rules["flexure"]
    if obstacle := obstacle_to_bars(section, bars):
        return not_assessed(rule, slab.id, obstacle)

    def resistance_at(L_x: Term) -> Term:
        return section.moment_with_bars(section.N_p, bars.force_at(L_x), bars.d_s)

    at_midspan = _check_sagging(slab, beam.moment, resistance_at(slab.L / 2))
    if bars.are_anchored or slab.member.is_cantilever or at_midspan.status == "not_assessed":
        return at_midspan
    # A heavy load may stand near a support, where the bars have not yet reached their force.
    anywhere = check_critical_section(slab, beam, resistance_at, rule)
    return most_critical([at_midspan, anywhere])
