"""A design's loads, each present or absent.

Moment, shear and deflection are greatest with every load present. A resistance that depends on the
shear span M/V is another matter: a load beside a support shortens that span, and so can help.
"""

import itertools
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from slabcert.composite.beam import Beam
from slabcert.composite.parts import alternative_loads
from slabcert.composite.slab import Slab
from slabcert.core.terms import Term, Value
from slabcert.core.text import Text

# What is present of one concentrated load.
_WHOLE, _PERMANENT_PART, _ABSENT = range(3)


@dataclass(frozen=True)
class LoadCase:
    """One arrangement of a design's loads, with its shear span."""

    beam: Beam
    L_s: Value
    # The loads that are taken as absent.
    absent: Sequence[Text] = ()
    # The nearest tested shear span, if `L_s` is outside the tests and the resistance is bounded from there.
    bounded_from: Value | None = None


def load_cases(slab: Slab, γ_G: Term | None, γ_Q: Term | None) -> list[LoadCase]:
    """The cases of one load combination. The first has every load."""
    whole = slab.simple_beam(γ_G, γ_Q)
    cases = [LoadCase(whole, slab.shear_span(whole))]
    if not whole.loads or not whole.shear.known:
        return cases

    indices = range(len(whole.loads))
    on_the_strip = {
        _WHOLE: whole.loads,
        _PERMANENT_PART: [slab.loads.on_the_strip(i, γ_G, None) for i in indices],
    }
    choices = [_choices(whole.loads[i][0], on_the_strip[_PERMANENT_PART][i][0]) for i in indices]
    uniform_loads = _uniform_loads(slab, whole, γ_G)

    most = slab.rules["load_cases"]["most_combined"].value
    for states in _arrangements(choices, most):
        loads = [on_the_strip[state][i] for i, state in enumerate(states) if state != _ABSENT]
        absent = [_name(slab, i, state) for i, state in enumerate(states) if state != choices[i][0]]
        for w, is_permanent, absent_uniform in uniform_loads:
            if len(loads) == len(whole.loads) and not (absent or absent_uniform):
                continue
            beam = Beam(slab.L, w, loads, is_permanent)
            cases.append(LoadCase(beam, slab.shear_span(beam), [*absent_uniform, *absent]))
    return cases


def case_name(slab: Slab, case: LoadCase) -> Text | None:
    """Name a case by its span and the loads that it lacks. Under uniform load all have one shear span."""
    if not slab.loads.concentrated:
        return None
    absent = [*_absent_in_every_case(slab), *case.absent]
    if not absent:
        return Text("in the span of {span} with every load present", span=slab.L)
    return Text("in the span of {span} without {loads}", span=slab.L, loads=absent)


def _absent_in_every_case(slab: Slab) -> Iterator[Text]:
    """A design's alternative loads and its uniform imposed load never act together."""
    if slab.record["imposed_load"].value < slab.design["imposed_load"].value:
        yield Text("the uniform imposed load")
        return
    acts = any(load.get("alternative") and "imposed" in load for load in slab.loads.concentrated)
    if alternative_loads(slab.design) and not acts:
        yield Text("the alternative loads")


def _uniform_loads(slab: Slab, whole: Beam, γ_G: Term | None) -> list[tuple[Value, bool, list[Text]]]:
    """Each uniform load that may act, the fullest first, with whether it is permanent and what it lacks."""
    found: list[tuple[Value, bool, list[Text]]] = [(whole.w, whole.uniform_is_permanent, [])]
    absent = []
    if not whole.uniform_is_permanent:
        absent.append(Text("the uniform imposed load"))
        found.append((slab.loads.uniform(γ_G, None), True, list(absent)))
    if slab.loads.walls:
        absent.append(Text("the walls"))
        found.append((slab.loads.uniform(γ_G, None, walls=False), True, absent))
    return found


def _choices(whole: Value, permanent_part: Value) -> tuple[int, ...]:
    """The distinct states of one load, the fullest first."""
    if whole.value == 0:
        return (_ABSENT,)
    if 0 < permanent_part.value < whole.value:
        return _WHOLE, _PERMANENT_PART, _ABSENT
    return _WHOLE, _ABSENT


def _arrangements(choices: Sequence[tuple[int, ...]], most: float) -> Iterator[tuple[int, ...]]:
    """Every arrangement of up to `most` loads. Of more: all, none, each alone and each left out."""
    acting = [i for i, own in enumerate(choices) if len(own) > 1]
    if len(acting) <= most:
        yield from itertools.product(*choices)
        return
    everything = tuple(own[0] for own in choices)
    nothing = (_ABSENT,) * len(choices)
    arrangements = [everything, nothing]
    for base in (everything, nothing):
        arrangements += [(*base[:i], state, *base[i + 1 :]) for i in acting for state in choices[i]]
    yield from dict.fromkeys(arrangements)


def _name(slab: Slab, index: int, state: int) -> Text:
    path = slab.loads.concentrated[index].path
    number = int(path[-1]) + 1
    name = Text("point load {n}", n=number) if "point_loads" in path else Text("line load {n}", n=number)
    return Text("the imposed part of {load}", load=name) if state == _PERMANENT_PART else name
