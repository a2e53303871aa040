"""The continuous strip against PyCBA, a stiffness-method solver, on seeded random floors."""

import random

import numpy as np
import pytest
from pytest import approx

from floors import PLACES, solved
from slabcert.composite.statics import Load, Patterns, Response, Strip


def random_strip(draw, most_spans):
    spans = tuple(draw.uniform(1, 6) for _ in range(draw.randint(1, most_spans)))
    return Strip(spans, draw.choice([0, draw.uniform(0.3, 2)]), draw.choice([0, draw.uniform(0.3, 2)]))


def random_load(draw, strip):
    member = draw.randrange(len(strip.lengths))
    L = strip.lengths[member]
    start, end = sorted(draw.uniform(0.02, 0.98) * L for _ in range(2))
    start, end = draw.choice([(0, L), (start, start), (start, end)])
    return Load(member, draw.uniform(1, 20), start, end)


def by_pycba(strip, loads):
    listed = [(load.member, load.force, load.start, load.end) for load in loads]
    return solved(strip.spans, strip.left_cantilever, strip.right_cantilever, listed)


@pytest.mark.parametrize("seed", range(30))
def test_moments_reactions_and_deflections(seed):
    draw = random.Random(seed)
    strip = random_strip(draw, 7)
    loads = [random_load(draw, strip) for _ in range(8)]
    theirs = by_pycba(strip, loads)
    ours = strip.solve(loads)
    assert [ours.reaction(node) for node in strip.supports] == approx(theirs.reactions, abs=1e-8)
    largest = max(abs(deflections).max() for deflections in theirs.deflections)
    for member, L in enumerate(strip.lengths):
        assert [ours.moment(member, x) for x in PLACES * L] == approx(theirs.moments[member], abs=1e-8)
        # PyCBA integrates the curvature by trapezoids.
        deflections = [ours.deflection(member, x) for x in PLACES * L]
        assert deflections == approx(theirs.deflections[member], abs=1e-3 * largest)


@pytest.mark.parametrize("seed", range(8))
def test_the_worst_pattern_is_the_worst_of_every_combination(seed):
    draw = random.Random(seed)
    strip = random_strip(draw, 3)
    fixed = [Load(member, 2 * L, 0, L) for member, L in enumerate(strip.lengths)]
    optional = [random_load(draw, strip) for _ in range(5)]
    patterns = Patterns(strip, fixed, optional)
    every = [
        by_pycba(strip, fixed + [load for bit, load in enumerate(optional) if chosen >> bit & 1])
        for chosen in range(2 ** len(optional))
    ]
    for member, L in enumerate(strip.lengths):
        case, x = patterns.peak(member, Response.moment)
        on_their_grid = max(theirs.moments[member].max() for theirs in every)
        # Their grid can miss a peak under a load by the shear times half a step.
        missed = sum(load.force for load in fixed + optional) * L * np.diff(PLACES)[0] / 2
        assert on_their_grid - 1e-8 <= case.moment(member, x) <= on_their_grid + missed
    for number, node in enumerate(strip.supports):
        least = -patterns.greatest(lambda case, node=node: -case.reaction(node))
        assert least == approx(min(theirs.reactions[number] for theirs in every))


def test_simple_spans_keep_only_the_moment_of_a_cantilever():
    loads = [Load(0, 2, 0, 1), Load(1, 8, 0, 4), Load(2, 8, 0, 4)]
    assert Strip((4, 4), left_cantilever=1, kept=0).solve(loads).moments == approx([0, -1, 0, 0])


def test_each_simple_span_deflects_by_itself():
    loads = [Load(0, 8, 0, 4), Load(1, 8, 0, 4)]
    response = Strip((4, 4), right_cantilever=1, kept=0).solve(loads)
    assert [response.deflection(span, 2) for span in (0, 1)] == approx([5 * 2 * 4**4 / 384] * 2)


@pytest.mark.parametrize("side", ["left", "right"])
@pytest.mark.parametrize("reaction", [0.1, 0.4, 0.7, 1.2, 3.3])
def test_a_peak_is_found_however_near_the_end_of_its_span(side, reaction):
    # A span of 16 under a load of 1. A force on a cantilever of 1 leaves its far support this reaction.
    force = 16 * (8 - reaction)
    if side == "left":
        strip = Strip((16,), left_cantilever=1)
        loads = [Load(0, force, 0, 0), Load(1, 16, 0, 16)]
    else:
        strip = Strip((16,), right_cantilever=1)
        loads = [Load(0, 16, 0, 16), Load(1, force, 1, 1)]
    span = strip.supports[0]
    case, x = Patterns(strip, loads, []).peak(span, Response.moment)
    assert case.moment(span, x) == approx(reaction**2 / 2)


@pytest.mark.parametrize("mirrored", [False, True])
@pytest.mark.parametrize(
    ("spans", "left", "right", "member", "line_loads"),
    [
        ((1000, 3200, 3400), 1000, 0, 1, []),
        ((4000, 2000), 1500, 1500, 2, []),
        ((2300, 1900), 1500, 1500, 2, [(2, 380), (5, 1520)]),
        ((1200, 2100, 3600), 1500, 1500, 1, [(2, 300), (5, 960), (20, 1020)]),
    ],
)
def test_the_highest_of_an_envelope_s_several_peaks_is_found(
    spans, left, right, member, line_loads, mirrored
):
    strip = Strip(spans, left, right)
    if mirrored:
        line_loads = [(F, strip.lengths[member] - a) for F, a in line_loads]
        member = len(strip.lengths) - 1 - member
        strip = Strip(spans[::-1], right, left)
    fixed = [Load(i, 0.004 * L, 0, L) for i, L in enumerate(strip.lengths)]
    optional = [Load(i, 0.005 * L, 0, L) for i, L in enumerate(strip.lengths)]
    optional += [Load(member, F, a, a) for F, a in line_loads]
    # At each place, a load counts if it adds to the moment. Each line load is on PyCBA's grid.
    highest = by_pycba(strip, fixed).moments[member]
    highest = highest + sum(np.maximum(by_pycba(strip, [load]).moments[member], 0) for load in optional)
    case, x = Patterns(strip, fixed, optional).peak(member, Response.moment)
    assert case.moment(member, x) == approx(highest.max(), rel=2e-4)


def test_a_cantilever_deflects_most_at_its_tip():
    patterns = Patterns(Strip((4,), right_cantilever=2), [Load(1, 3, 2, 2)], [])
    case, x = patterns.peak(1, Response.deflection)
    assert (x, case.deflection(1, x)) == approx((2, 3 * 2**2 * (4 + 2) / 3))
