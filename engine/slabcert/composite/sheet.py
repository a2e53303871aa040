"""The steel sheet under one specimen or design."""

import math
from functools import cached_property

from slabcert.composite.profile.remarks import far_from_profile, less_where_declared
from slabcert.composite.profile.values import GROSS, Profile, profile_of
from slabcert.core.record import Record
from slabcert.core.terms import Value, exceeds
from slabcert.core.text import Finding, Text

# These move by a fraction of a millimetre between thicknesses. Every other property of
# `other_sheets` grows with the thickness, so borrowing it could overstate a resistance.
_HEIGHTS = ("centroid", "plastic_axis")
_SPECIMEN_OVERRIDES = ("thickness", "area", "centroid")
# Gauges are quoted to 0.01 mm or 0.0001 in, so two that agree this well are one.
_SAME_THICKNESS = 0.004


class Sheet:
    """`sheet["area"]` is the owner's own value, or else the deck's for its thickness, or else the profile's.

    `data` is the whole input. It tells whether a deck that gives no thickness can stand for the owner's.
    """

    def __init__(self, deck: Record, owner: Record, data: Record | None = None) -> None:
        self.deck = deck
        self._owner = owner
        self._data = data
        self._found: dict[str, Value] = {}
        self._described: Record | None = deck
        if "thickness" in owner:
            self._described = _sheet_of(deck, owner["thickness"])

    @staticmethod
    def gauge_of(thickness: Value) -> float:
        return round(thickness.value, 3)

    @cached_property
    def gauge(self) -> float:
        """The thickness, rounded so that equal sheets compare equal in any unit."""
        return self.gauge_of(self["thickness"])

    def __getitem__(self, key: str) -> Value:
        if key not in self._found:
            self._found[key] = self._find(key)
        return self._found[key]

    @cached_property
    def profile(self) -> Profile | None:
        """The deck's profile, if it gives one."""
        return profile_of(self.deck)

    def is_gross(self, key: str) -> bool:
        """Whether a dimension of the ribs is not declared, and has its value from the profile."""
        return self[key].assumption is GROSS

    @property
    def has_smaller_effective_area(self) -> bool:
        """Whether the input gives an effective area, and it is less than the nominal one."""
        return exceeds(self["area"].value, self["effective_area"].value)

    def _find(self, key: str) -> Value:
        value = self._stated(key)
        if key == "area" and not value.known:
            return self._in_place_of_area(value)
        if key == "effective_area" and not value.known:
            return self._in_place_of_effective_area(value)
        return value

    def _in_place_of_area(self, missing_area: Value) -> Value:
        A_e = self._stated("effective_area")
        if not A_e.known:
            return missing_area
        why = Text("The sheet's nominal area is not given; its effective area serves for both.")
        return A_e.assuming(Finding("assumed_area", why, kind="assumption"))

    def _in_place_of_effective_area(self, missing: Value) -> Value:
        A = self._stated("area")
        sheets = (self.deck, *self.deck.records("other_sheets"))
        shares = [sheet["effective_area"].value / self._area_of(sheet).value for sheet in sheets]
        known_shares = [share for share in shares if math.isfinite(share)]
        if not known_shares:
            why = Text("The sheet's effective area is not given; its nominal area serves for both.")
            return A.assuming(Finding("assumed_effective_area", why, kind="assumption"))
        # Another thickness shows that the embossments take a part of the area away.
        share = Value(min(known_shares))
        why = Text(
            "The effective area of the {t} sheet is not given; it is taken as {share} of its area, "
            "the least share among the other thicknesses.",
            t=self["thickness"],
            share=share,
        )
        A_e = (share * A).named(missing.symbol, missing.unit, missing.label)
        return A_e.assuming(Finding("assumed_effective_area", why, kind="assumption"))

    def _area_of(self, sheet: Record) -> Value:
        gross = self.profile.value("area", sheet["thickness"]) if self.profile else None
        return sheet["area"] if "area" in sheet or gross is None else gross

    def _stated(self, key: str) -> Value:
        """Return the declared value, or else the profile's."""
        declared = self._declared(key)
        if self.profile is None or key == "thickness":
            return declared
        source = self._source_of(key)
        if source is None:
            gross = self.profile.value(key, self["thickness"])
            if gross is None:
                return declared
            warning = less_where_declared(self.profile, self.deck, key, self["thickness"])
            return gross if warning is None else gross.assuming(warning)
        warning = far_from_profile(self.profile, source, key, self["thickness"])
        return declared if warning is None else declared.assuming(warning)

    def _source_of(self, key: str) -> Record | None:
        """Return the record that declares a key for this very thickness."""
        source = self._described
        if key in _SPECIMEN_OVERRIDES and key in self._owner:
            source = self._owner
        elif not self._depends_on_thickness(key) or (source is None and self._can_only_be_the_decks()):
            source = self.deck
        return source if source is not None and key in source else None

    def _depends_on_thickness(self, key: str) -> bool:
        return key in self.deck.schema_of("other_sheets")["items"]["properties"]

    def _declared(self, key: str) -> Value:
        if key == "thickness" and self._described and key in self._described:
            return self._described[key]
        if key in _SPECIMEN_OVERRIDES and key in self._owner:
            return self._owner[key]
        if not self._depends_on_thickness(key):
            return self.deck[key]
        if self._described is self.deck or (self._described and key in self._described):
            return self._described[key]
        own = self.deck[key]
        if self._described is None and self._can_only_be_the_decks():
            why = Text(
                "The deck's thickness is not given. Its properties are taken to be those of the {t} sheet.",
                t=self._owner["thickness"],
            )
            return own.assuming(Finding("assumed_deck_thickness", why, self._owner.id, "assumption"))
        if key in _HEIGHTS:
            why = Text("{key} is not given for this thickness; the deck's is used.", key=key)
            return own.assuming(Finding(f"assumed_{key}", why, self._owner.id, "assumption"))
        missing = f"deck.other_sheets[{self.gauge:g} mm].{key}"
        if self._described is None and "thickness" not in self.deck:
            missing = self.deck.key("thickness")
        return Value(math.nan, own.unit, own.symbol, own.label, missing=(missing,))

    def _can_only_be_the_decks(self) -> bool:
        """Whether the deck gives no thickness, and the owner's is the only one left for it to have."""
        if "thickness" in self.deck or self._data is None:
            return False
        slabs = (*self._data.records("specimens"), *self._data.records("designs"))
        named = [slab["thickness"] for slab in slabs if "thickness" in slab]
        named += self._data.record("tables").values("thicknesses")
        others = [t for t in named if t.known and not _are_alike(t, self._owner["thickness"])]
        return all(_sheet_of(self.deck, t) is not None for t in others)


def _sheet_of(deck: Record, thickness: Value) -> Record | None:
    """Return the deck, or the one of its other sheets, that is stated to have this thickness."""
    sheets = (deck, *deck.records("other_sheets"))
    alike = [sheet for sheet in sheets if _are_alike(sheet["thickness"], thickness)]
    # Two may be described that close together, and each must then keep its own properties.
    return min(alike, key=lambda sheet: abs(sheet["thickness"].value - thickness.value), default=None)


def _are_alike(first: Value, second: Value) -> bool:
    return abs(first.value - second.value) <= _SAME_THICKNESS
