"""The continuous beam against PyCBA, a stiffness-method solver, on seeded random spans and loads."""

import itertools
import random

import numpy as np
import pytest
from pycba import BeamAnalysis
from pytest import approx

from slabcert.composite import HOGGING, SAGGING, ContinuousBeam, LoadPatterns

POINTS = 200


def solved(spans, loads, fixity):
    """PyCBA's pinned beam, with a share of its own clamping moments applied at the ends."""

    def analysed(end_rotation, end_loads):
        restraints = [-1, end_rotation, *[-1, 0] * (len(spans) - 1), -1, end_rotation]
        uniform = [[number, 1, w] for number, w in enumerate(loads, 1)]
        analysis = BeamAnalysis(spans, 1.0, restraints, uniform + end_loads)
        analysis.analyze(POINTS)
        return analysis.beam_results

    clamps = analysed(-1, []).R
    return analysed(0, [[1, 4, fixity * clamps[1], 0], [len(spans), 4, fixity * clamps[-1], spans[-1]]])


def interior(values):
    """PyCBA pads each end, and an applied moment is a jump exactly there."""
    return values[2:-2]


def places(L):
    return np.linspace(0, L, POINTS + 1)[1:-1]


@pytest.mark.parametrize("seed", range(25))
def test_moments_shears_and_reactions(seed):
    draw = random.Random(seed)
    spans = [draw.uniform(1, 8) for _ in range(1 + seed % 7)]
    loads = [draw.uniform(0, 12) for _ in spans]
    fixity = draw.choice([0, 1 / 3, 1 / 2, 1])
    theirs = solved(spans, loads, fixity)
    ours = ContinuousBeam(spans, 1e-9).loaded(loads, fixity)
    assert [ours.reaction(i) for i in range(len(spans) + 1)] == approx(list(theirs.R), abs=1e-9)
    for span, (L, result) in enumerate(zip(spans, theirs.vRes, strict=True)):
        assert [ours.moment(span, x) for x in places(L)] == approx(interior(result.M), abs=1e-9)
        assert [ours.shear(span, x) for x in places(L)] == approx(interior(result.V), abs=1e-9)


@pytest.mark.parametrize("seed", range(10))
def test_deflections_with_pinned_ends(seed):
    draw = random.Random(seed)
    spans = [draw.uniform(2, 8) for _ in range(1 + seed % 5)]
    loads = [draw.choice([0, 5]) for _ in spans[1:]] + [5]
    ours = ContinuousBeam(spans, 0.25).loaded(loads)
    sags = [max(0, -result.D.min()) for result in solved(spans, loads, 0).vRes]
    # PyCBA integrates the curvature by trapezoids, with an error of the order of 1/POINTS².
    assert [ours.sag(span) for span in range(len(spans))] == approx(sags, abs=20 * max(sags) / POINTS**2)


@pytest.mark.parametrize("seed", range(8))
def test_the_envelope_is_the_worst_of_all_patterns(seed):
    draw = random.Random(seed)
    spans = [draw.uniform(1.5, 7) for _ in range(1 + seed % 4)]
    g = draw.uniform(1, 5)
    q = draw.uniform(1, 10)
    fixities = draw.choice([[0], [1 / 3, 1 / 2]])
    cases = [
        solved(spans, list(loads), fixity)
        for loads in itertools.product((g, g + q), repeat=len(spans))
        for fixity in fixities
    ]
    envelope = LoadPatterns(ContinuousBeam(spans, 1e-9), g, q, fixities)
    for (span, L), sign in itertools.product(enumerate(spans), (SAGGING, HOGGING)):
        worst = np.max([sign * interior(case.vRes[span].M) for case in cases], axis=0)
        shear = np.max([abs(interior(case.vRes[span].V)) for case in cases], axis=0)
        xs = places(L)
        assert [sign * envelope.moment(span, x, sign) for x in xs[::9]] == approx(worst[::9], abs=1e-9)
        first, last = sorted(draw.sample(range(len(xs)), 2))
        diagram, at = envelope.peak_moment(span, xs[first], xs[last], sign)
        # An exact peak lies above the grid's by no more than w Δx²/8.
        excess = sign * diagram.moment(span, at) - worst[first : last + 1].max()
        assert -1e-9 <= excess <= (g + q) * (L / POINTS) ** 2 / 8 + 1e-9
        diagram, at = envelope.peak_shear(span, xs[first], xs[last])
        assert abs(diagram.shear(span, at)) == approx(shear[first : last + 1].max())


def test_rounding_takes_an_eighth_of_the_reaction_times_the_wall_from_the_peak():
    w = 3
    L = 4
    t = 0.25
    diagram = ContinuousBeam([L, L], t).loaded([w, w])
    assert diagram.moment(0, L) == diagram.moment(1, 0) == approx(-w * L**2 / 8 + 1.25 * w * L * t / 8)
    face = L - t / 2
    assert diagram.moment(0, face) == approx(3 / 8 * w * L * face - w * face**2 / 2)


def test_the_rounded_peak_is_found_off_the_axis_between_unequal_spans():
    envelope = LoadPatterns(ContinuousBeam([6, 2], 0.6), 3, 2, [0])
    diagram, at = envelope.peak_moment(1, 0, 2, HOGGING)
    on_a_grid = min(envelope.moment(1, x, HOGGING) for x in np.linspace(0, 0.4, 801))
    # The long span brings more than half the reaction, so the shear changes sign past the axis.
    assert 0 < at < 0.3
    assert diagram.moment(1, at) == approx(on_a_grid, rel=1e-6)


def test_each_inner_wall_rounds_the_moment_by_its_own_reaction_and_an_end_wall_does_not():
    spans = [3, 5, 4]
    loads = [2, 6, 3]
    t = 0.4
    theirs = solved(spans, loads, 0.5)
    ours = ContinuousBeam(spans, t).loaded(loads, 0.5)
    for span, L in enumerate(spans):
        xs = places(L)
        expected = interior(theirs.vRes[span].M)
        for support, from_axis in ((span, xs), (span + 1, L - xs)):
            if support in (1, 2):
                expected = expected + theirs.R[support] * np.maximum(t / 2 - from_axis, 0) ** 2 / (2 * t)
        assert [ours.moment(span, x) for x in xs] == approx(expected, abs=1e-9)
    assert ours.over_wall(1, 2.5) == (0, 0)


@pytest.mark.parametrize(
    ("spans", "fixity", "span", "sign"),
    [
        ([3, 3, 5], 0.5, 0, HOGGING),
        ([3, 1.5, 1.5], 0.5, 2, HOGGING),
        ([4, 1, 2, 1], 0, 2, HOGGING),
        ([6, 1.5, 3], 1, 1, SAGGING),
        ([5, 4, 1.5, 6], 1, 2, SAGGING),
        ([1.5, 1, 6, 1], 0, 1, SAGGING),
    ],
)
def test_the_peak_between_two_faces_is_found_where_the_worst_pattern_changes(spans, fixity, span, sign):
    patterns = itertools.product((3, 7), repeat=len(spans))
    moments = [interior(solved(spans, list(loads), fixity).vRes[span].M) for loads in patterns]
    # Each wall takes a tenth of the span, so its face is on PyCBA's grid.
    between_faces = np.array(moments)[:, POINTS // 10 - 1 : -POINTS // 10 + 1]
    beam = ContinuousBeam(spans, spans[span] / 5)
    diagram, at = LoadPatterns(beam, 3, 4, [fixity]).peak_moment(span, *beam.faces(span), sign)
    assert sign * diagram.moment(span, at) == approx((sign * between_faces).max(), rel=1e-4)


@pytest.mark.parametrize(
    ("spans", "loads", "span"),
    [
        ([4, 4], [5, 5], 0),
        # A short span that hogs all along: between two long ones, and on either side of one.
        ([6, 1, 6], [5, 1, 5], 1),
        ([6, 1, 3], [5, 1, 10], 1),
        ([3, 1, 6], [10, 1, 5], 1),
        ([6, 1], [5, 1], 1),
        ([1, 6], [1, 5], 0),
        # One that sags right up to a support.
        ([6, 1, 2], [5, 1, 1], 2),
        ([2, 1, 6], [1, 1, 5], 0),
    ],
)
def test_the_sagging_part_of_a_span_lies_between_its_points_of_zero_moment(spans, loads, span):
    L = spans[span]
    sagging = places(L)[interior(solved(spans, loads, 0).vRes[span].M) > 0]
    start, end = ContinuousBeam(spans, 0.25).loaded(loads).sagging_between(span)
    assert 0 <= start <= end <= L
    if len(sagging):
        assert (start, end) == approx((sagging[0], sagging[-1]), abs=1.01 * L / POINTS)
    else:
        assert start == end


@pytest.mark.parametrize("span", [0, 1])
def test_the_longest_sagging_part_is_that_of_the_least_fixity(span):
    loads = [7, 3] if span == 0 else [3, 7]
    sagging = places(4)[interior(solved([4, 4], loads, 0.25).vRes[span].M) > 0]
    envelope = LoadPatterns(ContinuousBeam([4, 4], 0.25), 3, 4, [0.75, 0.25])
    assert envelope.longest_sagging(span) == approx((sagging[0], sagging[-1]), abs=4 / POINTS)
