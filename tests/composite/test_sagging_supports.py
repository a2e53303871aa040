"""An inner support sags when a cantilever, or a long span, lifts the short span beside it."""

from dataclasses import dataclass

import pytest
from pytest import approx

from composite.whole_floors import TOP_BARS, G, Q, floor
from slabcert.composite import UNFACTORED, Beam, slabs
from slabcert.composite.parts import parts_of
from slabcert.core.hooks import Context
from slabcert.plugin import Value
from slabcert_ec4.critical_section import check_critical_section
from support import load

L = 1000


def spans_of(data):
    campaign = load(data)
    (selection,) = campaign.selections
    (design,) = slabs(Context(campaign.data, selection.ruleset, selection.options))
    return [part.slab for part in parts_of(design) if not part.slab.member.is_cantilever]


@pytest.mark.parametrize("redistribution", ["0 %", "30 %"])
def test_both_spans_beside_the_support_have_its_greatest_sagging(redistribution):
    bars = TOP_BARS | {"ductility_class": "B"}
    data = floor([L, L, L], cantilevers={"left": "1.6 m"}, redistribution=redistribution, top_bars=bars)
    # By the equation of three moments, with the cantilever and the third span loaded.
    at_the_root = (G + Q) * 1600**2 / 2
    M = (4 * at_the_root - (4 * G + 3 * G - (G + Q)) * L**2 / 4) / 15
    first, second, third = (span.beam(UNFACTORED, UNFACTORED) for span in spans_of(data))
    assert [first.sagging_at_a_support.value, second.sagging_at_a_support.value] == approx([M, M])
    assert third.sagging_at_a_support is None


@dataclass(frozen=True)
class SaggingEnds(Beam):
    """Both of its ends sag by 500 N·mm/mm."""

    @property
    def as_simple_span(self):
        return Beam(self.L, self.w)

    @property
    def sagging_at_a_support(self):
        return Value(500)

    @property
    def moment(self):
        return self.w * self.L**2 / 8 + 500


def test_the_sagging_at_the_supports_adds_to_the_moment_at_every_section():
    (span,) = spans_of(floor([L]))
    beam = SaggingEnds(span.L, Value(0.008))
    # The moment is 500 + 0.004 x (1000 − x). Its ratio to 1000 + 2x is greatest where x² + 1000 x = 375000.
    check = check_critical_section(span, beam, lambda L_x: 1000 + 2 * L_x, span.rules["flexure"])
    x = 625_000**0.5 - 500
    assert check.demand.value == approx(500 + 0.004 * x * (L - x))
