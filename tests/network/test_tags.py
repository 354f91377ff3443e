"""OpenStreetMap's tags, as its wiki defines them."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from relief_planner.algorithms.network.speeds import PROFILES, RULE_KEYS, SpeedRules
from relief_planner.algorithms.network.tags import (
    AGAINST,
    AS_DRAWN,
    BOTH_WAYS,
    parse_duration,
    parse_speed,
)

seeded = settings(derandomize=True, deadline=None, max_examples=200)


def tags(text):
    return dict(pair.split("=") for pair in text.split())


@pytest.mark.parametrize(
    ("text", "car", "truck", "four_wheel", "foot"),
    [
        ("highway=primary", 55, 44, 55, 5),
        ("highway=primary maxspeed=100", 100, 80, 100, 5),
        ("highway=primary maxspeed=100 surface=dirt", 20, 14, 26, 5),
        ("highway=motorway", 90, 72, 90, None),
        ("highway=track", None, None, 15, 5),
        ("highway=track motor_vehicle=yes", 10, 10, 15, 5),
        ("highway=footway", None, None, None, 5),
        ("highway=residential access=private", None, None, None, None),
        ("highway=residential access=no motorcar=yes", 25, 20, 25, None),
        ("highway=residential access=destination", 25, 20, 25, 5),
        ("highway=residential hgv=no", 25, None, 25, 5),
        ("highway=residential motor_vehicle=no", None, None, None, 5),
        ("highway=unclassified 4wd_only=yes", None, None, 30, 5),
        ("highway=construction", None, None, None, None),
        ("route=ferry", 15, 15, 15, 15),
        ("route=ferry foot=yes", None, None, None, 15),
        ("route=ferry foot=yes motorcar=yes", 15, 15, 15, 15),
    ],
)
def test_who_may_use_a_road_and_how_fast(text, car, truck, four_wheel, foot):
    speeds = [SpeedRules(profile).speed(tags(text)) for profile in PROFILES]
    assert speeds == pytest.approx([car, truck, four_wheel, foot])


@pytest.mark.parametrize(
    ("text", "direction"),
    [
        ("highway=primary", BOTH_WAYS),
        ("highway=primary oneway=yes", AS_DRAWN),
        ("highway=primary oneway=-1", AGAINST),
        ("highway=primary oneway=alternating", BOTH_WAYS),
        ("highway=primary junction=roundabout", AS_DRAWN),
        ("highway=motorway", AS_DRAWN),
        ("highway=motorway oneway=no", BOTH_WAYS),
        ("highway=primary oneway=yes oneway:motor_vehicle=no", BOTH_WAYS),
    ],
)
def test_one_ways_bind_drivers_and_not_walkers(text, direction):
    assert SpeedRules(PROFILES[0]).direction(tags(text)) == direction
    assert SpeedRules(PROFILES[3]).direction(tags(text)) == BOTH_WAYS


def test_the_most_specific_of_the_analysts_speeds_holds():
    rules = SpeedRules(
        overrides={("tertiary", ""): 30, ("tertiary", "unpaved"): 12, ("", "mud"): 0}
    )
    roads = ("highway=tertiary", "highway=tertiary surface=gravel", "highway=primary surface=mud")
    assert [rules.speed(tags(text)) for text in roads] == [30, 12, 0]


@pytest.mark.parametrize(
    ("text", "minutes"),
    [("45", 45), ("1:30", 90), ("00:10:30", 10.5), ("PT1H15M", 75), ("soon", None), ("0", None)],
)
def test_durations(text, minutes):
    assert parse_duration(text) == minutes


@seeded
@given(
    st.lists(
        st.tuples(st.integers(1, 200), st.sampled_from(["", " km/h", " mph", "mph", " knots"])),
        min_size=1,
        max_size=3,
    )
)
def test_of_several_speeds_in_any_unit_the_lowest_holds(speeds):
    per_unit = {"": 1, "km/h": 1, "mph": 1.609344, "knots": 1.852}
    text = ";".join(f"{number}{unit}" for number, unit in speeds)
    assert parse_speed(text) == min(number * per_unit[unit.strip()] for number, unit in speeds)


@seeded
@given(
    st.dictionaries(
        st.sampled_from(RULE_KEYS), st.text("0123456789.,;:- ²٣eanimphyso", max_size=8)
    ),
    st.sampled_from(PROFILES),
)
def test_no_tag_value_gives_an_impossible_speed(noise, profile):
    speed = SpeedRules(profile).speed({**noise, "highway": "primary"})
    assert speed is None or (math.isfinite(speed) and 0 < speed <= profile.top_kph)
