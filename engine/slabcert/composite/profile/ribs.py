"""Finds the flanges and webs of a centre line among its stiffeners, and so the dimensions of a rib."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from slabcert.composite.profile.line import Line, Point, ProfileError, crossings_at, repeated
from slabcert.core.messages import Message
from slabcert.core.terms import exceeds

_STEEPEST_FLAT = 0.1
# The top flange is in doubt if another level has this share of its flat width, or if a stiffener stands above
# it by more than this share of its height.
_RIVAL_WIDTH = 0.5
_USUAL_UPSTAND = 1 / 3
# The rest are shares of the profile's whole height.
_SAME_LEVEL = 0.02
_TALLEST_ABOVE_THE_TOP = 2 / 3
_TALLEST_BELOW_THE_BOTTOM = 0.3
_TALLEST_BEND = 0.15


class Trough(NamedTuple):
    """The steel around the concrete of one rib, with its stiffeners. The bottom runs from web to web."""

    left_web: Line
    bottom: Line
    right_web: Line


@dataclass(frozen=True)
class Ribs:
    """The dimensions of the concrete in one rib, in mm, measured on the centre line."""

    pitch: float
    # From the lowest point to the top flange.
    height: float
    # Between the webs, whatever stiffeners the flanges have.
    mean_width: float
    bottom_width: float
    top_flange_width: float
    # The least width. None unless the rib is re-entrant.
    neck_width: float | None
    # The x of three middles: a top flange, then the bottom flange and the mean width of the next rib.
    top_middle: float
    bottom_middle: float
    middle: float
    # How far a stiffener stands above the top flange.
    upstand: float
    # The mean height of the space under the sheet, stiffeners included.
    void: float
    # The height of another level that could be taken for the top flange, if there is one.
    rival_height: float | None = None
    # Around the rib whose middle is `middle`. Only a drawn profile has it.
    trough: Trough | None = None

    @property
    def by_key(self) -> dict[str, float | None]:
        """The dimensions by their keys in `deck`."""
        return {
            "height": self.height,
            "pitch": self.pitch,
            "rib_width": self.mean_width,
            "rib_bottom_width": self.bottom_width,
            "neck_width": self.neck_width,
            "top_flange_width": self.top_flange_width,
        }


@dataclass(frozen=True)
class _Flange:
    """`first` and `last` are the indices of the points at which its flat parts start and end."""

    first: int
    last: int
    level: float
    width: float
    middle: float
    # The width of its flat parts together.
    flat_width: float


def ribs_of(line: Line) -> Ribs:
    """Return the rib of a line in its standard position."""
    count = len(line) - 1
    pitch = line[-1].x
    peak = max(range(count), key=lambda index: line[index].y)
    whole_height = line[peak].y
    two_pitches = repeated(line, 2)
    upside_down = tuple(Point(x, whole_height - y) for x, y in two_pitches[peak : peak + count + 1])
    top_levels = list(_flat_levels(line, _TALLEST_ABOVE_THE_TOP))
    bottom_levels = list(_flat_levels(upside_down, _TALLEST_BELOW_THE_BOTTOM))
    top = _flange_among(top_levels, line, Message("top"))
    bottom = _flange_among(bottom_levels, upside_down, Message("bottom"))

    left_web = two_pitches[top.last : peak + bottom.first + 1]
    right_web = two_pitches[peak + bottom.last : count + top.first + 1]
    if any(not web or abs(web[-1].y - web[0].y) < whole_height / 3 for web in (left_web, right_web)):
        raise ProfileError(Message("has no web between its top and bottom flanges"))
    mean_width = _mean_x(right_web) - _mean_x(left_web)
    if not all(0 < width < pitch for width in (mean_width, bottom.width, top.width)):
        raise ProfileError(Message("is neither trapezoidal nor re-entrant: its flanges and webs make no rib"))
    is_re_entrant = round(bottom.width + top.width - pitch, 6) > 0
    return Ribs(
        pitch=pitch,
        height=top.level,
        mean_width=mean_width,
        bottom_width=bottom.width,
        top_flange_width=top.width,
        neck_width=min(_least_gap(left_web, right_web), mean_width) if is_re_entrant else None,
        top_middle=top.middle,
        bottom_middle=bottom.middle,
        middle=_mean_x(left_web) + mean_width / 2,
        upstand=whole_height - top.level if whole_height - top.level > _SAME_LEVEL * whole_height else 0,
        void=sum((b.x - a.x) * (a.y + b.y) / 2 for a, b in pairwise(line)) / pitch,
        rival_height=_rival_height(top, top_levels, whole_height),
        trough=Trough(left_web, two_pitches[peak + bottom.first : peak + bottom.last + 1], right_web),
    )


def _flat_levels(line: Line, tallest_stiffener: float) -> Iterator[_Flange]:
    """Yield each flat level that both webs lead up to, from the lowest."""
    height = max(point.y for point in line)
    tolerance = _SAME_LEVEL * height
    lowest = (1 - tallest_stiffener) * height
    flats = {
        index: (a.y + b.y) / 2
        for index, (a, b) in enumerate(pairwise(line))
        if abs(b.y - a.y) <= _STEEPEST_FLAT * (b.x - a.x) and a.y >= lowest
    }
    for flat_level in sorted(flats.values()):
        alike = [index for index, y in flats.items() if abs(y - flat_level) <= tolerance]
        first = alike[0]
        last = alike[-1] + 1
        level = max(point.y for index in alike for point in line[index : index + 2])
        if any(point.y > level + tolerance for point in (*line[:first], *line[last:])):
            continue
        left = line[first].x - _bend(line[first::-1], level, -1)
        right = line[last].x + _bend(line[last:], level, 1)
        flat_width = sum(line[index + 1].x - line[index].x for index in alike)
        yield _Flange(first, last, level, right - left, (left + right) / 2, flat_width)


def _flange_among(levels: Sequence[_Flange], line: Line, side: Message) -> _Flange:
    """Return the lowest level that is mostly flat, or is the widest. Any below it are steps in the webs."""
    if not levels:
        cause = Message("has no flat {side} flange; one pitch takes in both flanges and both webs", side=side)
        raise ProfileError(cause)
    widest = max(own.flat_width for own in levels)

    def is_flange(own: _Flange) -> bool:
        from_end_to_end = line[own.last].x - line[own.first].x
        return not exceeds(min(from_end_to_end / 2, widest), own.flat_width)

    return next(filter(is_flange, levels))


def _rival_height(top: _Flange, levels: Sequence[_Flange], whole_height: float) -> float | None:
    for other in levels:
        is_another = abs(other.level - top.level) > _SAME_LEVEL * whole_height
        if is_another and not exceeds(_RIVAL_WIDTH * top.flat_width, other.flat_width):
            return other.level
    return whole_height if exceeds(whole_height - top.level, _USUAL_UPSTAND * top.level) else None


def _bend(web: Line, level: float, outward: int) -> float:
    """Return how far a flange would run on if its bend were sharp. The web starts at the flange's end."""
    reach = _TALLEST_BEND * level
    below_the_bend = [(a, b) for a, b in pairwise(web) if b.y < min(a.y, level - reach)]
    if not below_the_bend:
        return 0
    a, b = below_the_bend[0]
    corner = a.x + (b.x - a.x) * (level - a.y) / (b.y - a.y)
    # A slight step or fall before the web starts is still flange, however wide it is.
    to_the_web = max(outward * (a.x - web[0].x), 0)
    return min(max(outward * (corner - web[0].x), 0), to_the_web + 2 * reach)


def _mean_x(web: Line) -> float:
    return sum((a.x + b.x) / 2 * (b.y - a.y) for a, b in pairwise(web)) / (web[-1].y - web[0].y)


def _least_gap(left_web: Line, right_web: Line) -> float:
    gaps = (
        right - left
        for _, y in (*left_web, *right_web)
        for left in crossings_at(left_web, y)
        for right in crossings_at(right_web, y)
    )
    return min(gaps)
