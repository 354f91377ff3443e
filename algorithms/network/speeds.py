"""Who may use a road and how fast, by class, surface and profile. Speeds are in km/h."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

from ...i18n import later
from .tags import BOTH_WAYS, Tags, driving_direction, permission, speed_limit

FERRY_KPH = 15.0
WALKING_KPH = 5.0

_ROADS = {
    "motorway": 90, "motorway_link": 45, "trunk": 70, "trunk_link": 40, "primary": 55,
    "primary_link": 35, "secondary": 45, "secondary_link": 30, "tertiary": 35, "tertiary_link": 25,
    "unclassified": 30, "road": 25, "residential": 25, "service": 15, "living_street": 10,
}  # fmt: skip
_TRACKS = {"track": 15}
_PATHS = {"pedestrian", "path", "footway", "bridleway", "cycleway", "steps", "corridor", "busway"}
_NEVER = {
    "abandoned", "bus_guideway", "bus_stop", "construction", "disused", "elevator", "escape", "no",
    "planned", "platform", "proposed", "raceway", "razed", "rest_area", "services", "via_ferrata",
}  # fmt: skip
_PERMITTED_PATH_KPH = 10.0  # a path or track whose tags let our vehicle in

_UNPAVED_KPH = {
    "compacted": 50, "fine_gravel": 45, "gravel": 35, "pebblestone": 30, "unpaved": 30,
    "ground": 20, "dirt": 20, "earth": 20, "clay": 20, "laterite": 25, "grass": 15, "rock": 10,
    "sand": 10, "mud": 5,
}  # fmt: skip
_SURFACE_KPH = {"paving_stones": 40, "sett": 35, "cobblestone": 30, **_UNPAVED_KPH}

# The tags that `SpeedRules` reads.
RULE_KEYS = (
    "highway", "route", "surface", "smoothness", "area", "4wd_only", "motorroad", "junction",
    "maxspeed", "maxspeed:forward", "maxspeed:backward", "access", "vehicle", "motor_vehicle",
    "motorcar", "hgv", "foot", "bicycle", "oneway", "oneway:vehicle", "oneway:motor_vehicle",
    "oneway:motorcar", "oneway:hgv", "oneway:foot",
)  # fmt: skip


@dataclass(frozen=True)
class Profile:
    name: str
    modes: tuple[str, ...]  # access keys, the most specific first
    classes: Mapping[str, float]
    top_kph: float
    rough_pace: float = 1.0  # multiplies what a poor surface allows
    on_foot: bool = False
    off_road: bool = False


_CAR_MODES = ("motorcar", "motor_vehicle", "vehicle")
PROFILES = (
    Profile(later("car"), _CAR_MODES, _ROADS, 130),
    Profile(later("truck"), ("hgv", *_CAR_MODES), {k: 0.8 * v for k, v in _ROADS.items()}, 80, 0.7),
    Profile(later("four-wheel drive"), _CAR_MODES, {**_ROADS, **_TRACKS}, 110, 1.3, off_road=True),
    Profile(
        later("on foot"),
        ("foot",),
        {
            **dict.fromkeys(
                {*_ROADS, *_TRACKS, *_PATHS} - {"motorway", "motorway_link"}, WALKING_KPH
            ),
            "steps": 2.5,
        },
        WALKING_KPH,
        on_foot=True,
    ),
)


def road_class(tags: Tags) -> str:
    """The `highway` value; Geofabrik's track grades are tracks, and ferries have a class too."""
    if tags.get("route") == "ferry":
        return "ferry"
    highway = tags.get("highway", "")
    return "track" if highway.startswith("track_grade") else highway


def is_known_class(highway: str) -> bool:
    return any(highway in known for known in (_ROADS, _TRACKS, _PATHS, _NEVER, ("ferry",)))


@dataclass(frozen=True)
class SpeedRules:
    """A profile, and the analyst's own speeds by (class, surface), where "" stands for any."""

    profile: Profile = PROFILES[0]
    overrides: Mapping[tuple[str, str], float] = field(default_factory=dict)

    def speed(self, tags: Tags, *, unknown_class_kph: float | None = None) -> float | None:
        """Km/h; 0 when the analyst's table closes the road, None if it is not for this profile."""
        highway = road_class(tags)
        if self._barred(tags, highway):
            return None
        usual = self._class_speed(tags, highway) if is_known_class(highway) else unknown_class_kph
        chosen = self.override(tags)
        if usual is None and not (chosen and self._names_class(highway)):
            return None
        if highway == "ferry":
            return usual if chosen is None else chosen
        limit = speed_limit(tags)
        if chosen is not None:
            return min(chosen, limit or chosen)
        if usual is None or self.profile.on_foot:
            return usual
        # A limit is what a road allows, but no sign makes a track or a footpath quick.
        if limit is not None:
            usual = limit if highway not in {*_TRACKS, *_PATHS} else min(limit, usual)
            usual = min(usual, self.profile.top_kph)
        surface = _SURFACE_KPH.get(tags.get("surface", ""))
        return float(usual if surface is None else min(usual, surface * self.profile.rough_pace))

    def direction(self, tags: Tags) -> int:
        if self.profile.on_foot:
            walking = {key: tags[key] for key in ("oneway:foot",) if key in tags}
            return driving_direction(walking, ("foot",)) if walking else BOTH_WAYS
        return driving_direction(tags, self.profile.modes)

    def override(self, tags: Tags) -> float | None:
        """The speed in the analyst's most specific row that fits."""
        row = self.matching_row(tags)
        return None if row is None else self.overrides[row]

    def matching_row(self, tags: Tags) -> tuple[str, str] | None:
        highway, surface = road_class(tags), tags.get("surface", "")
        family = "unpaved" if surface in _UNPAVED_KPH else surface
        rows = [(highway, surface), (highway, family), (highway, ""), ("", surface), ("", family)]
        return next((row for row in rows if row in self.overrides), None)

    def _names_class(self, highway: str) -> bool:
        return any(named == highway for named, _ in self.overrides)

    def _barred(self, tags: Tags, highway: str) -> bool:
        profile = self.profile
        if highway in _NEVER or permission(tags, (*profile.modes, "access")) is False:
            return True
        if profile.on_foot:
            return tags.get("motorroad") == "yes" and not permission(tags, profile.modes)
        return (
            tags.get("area") == "yes"
            or tags.get("smoothness") == "impassable"
            or tags.get("oneway") == "reversible"  # we cannot know which way it runs today
            or (tags.get("4wd_only") == "yes" and not profile.off_road)
        )

    def _class_speed(self, tags: Tags, highway: str) -> float | None:
        invited = permission(tags, self.profile.modes)
        if highway == "ferry":
            passengers_only = permission(tags, ("foot",)) or permission(tags, ("bicycle",))
            return FERRY_KPH if invited or self.profile.on_foot or not passengers_only else None
        if highway in self.profile.classes:
            return self.profile.classes[highway]
        if invited and highway != "steps":
            return min(_PERMITTED_PATH_KPH, self.profile.top_kph)
        return None
