import math

import pytest

from tests.support import errors, passes, value, vary, warnings, work

FEEDER = {
    "design_power": 8.24,
    "driver_speed": 1450,
    "driver_teeth": 15,
    "driven_teeth": 30,
    "center_distance": 600,
    "chain_number": "50",
}


@pytest.mark.parametrize(
    ("name", "expected", "unit"),
    [
        ("driver_pitch_diameter", 76.355, "mm"),
        ("driven_pitch_diameter", 151.87, "mm"),
        ("chain_speed", 1132.8, "ft/min"),
        ("calculated_links", 98.241, ""),
        ("links", 100, ""),
        ("actual_center_distance", 613.99, "mm"),
        ("chain_pull", 1431.9, "N"),
        ("safety_factor", 27_130 / 1431.9, ""),
        ("rated_power", 9.158, "kW"),
    ],
)
def test_the_box_feeder_chain(name, expected, unit):
    assert value(work("roller_chain", **FEEDER), name, unit) == pytest.approx(expected, rel=1e-3)


def test_the_chain_fits_its_actual_centre_distance():
    distance = value(vary("roller_chain"), "actual_center_distance", "mm")
    again = vary("roller_chain", center_distance=distance)
    assert value(again, "calculated_links") == pytest.approx(106)
    assert value(again, "links") == 106


def test_slow_chains_are_limited_by_their_plates_and_fast_ones_by_their_rollers():
    def rating(speed):
        return value(work("roller_chain", **FEEDER | {"driver_speed": speed}), "rated_power", "hp")

    assert rating(200) / rating(100) == pytest.approx(2**0.9)
    assert rating(4000) / rating(2000) == pytest.approx(2**-1.5)


def test_a_drive_that_speeds_up_is_rated_on_its_small_sprocket():
    turned = work("roller_chain", **FEEDER | {"driver_teeth": 30, "driven_teeth": 15, "driver_speed": 725})
    assert value(turned, "rated_power", "kW") == pytest.approx(9.158, rel=1e-3)
    assert value(turned, "driven_torque", "N*m") == pytest.approx(8240 / (1450 * math.tau / 60), rel=1e-3)


@pytest.mark.parametrize(
    ("typed", "required", "listed"),
    [({}, 6, [6]), ({"strands": 2}, 8, []), ({"strands": 2, "required_safety": 10}, 10, [10])],
)
def test_the_known_data_name_no_other_safety_factor_than_the_check_uses(typed, required, listed):
    chain = work("roller_chain", **FEEDER, **typed)
    assert chain.sheet.checks["strength"].comparisons[0].right.value == required
    assert [each.value.value for each in chain.known if each.path == "required_safety"] == listed


def test_two_strands_carry_less_than_twice():
    double = work("roller_chain", **FEEDER, strands=2)
    assert value(double, "rated_power", "kW") == pytest.approx(1.7 * 9.158, rel=1e-3)
    assert value(double, "designation") == "No. 50-2"


def test_a_blank_number_is_the_smallest_that_passes():
    assert value(work("roller_chain", **FEEDER | {"chain_number": ""}), "chain_number") == "50"
    assert not passes(work("roller_chain", **FEEDER | {"chain_number": "RS 40"}), "rating")


def test_blank_teeth_follow_the_wanted_speed():
    assert value(vary("roller_chain", driven_teeth="", target_speed=100), "driven_teeth") == 48


def test_unlikely_sprockets_warn():
    assert warnings(vary("roller_chain", driver_teeth=9, driven_teeth=70)) == {"few_teeth", "ratio_high"}


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"driver_teeth": 3}, "driver_teeth"),
        ({"driven_teeth": 20.5}, "driven_teeth"),
        ({"driven_teeth": ""}, "driven_teeth"),
        ({"driven_teeth": "", "target_speed": 3000}, "target_speed"),
        ({"center_distance": 100, "chain_number": "40"}, "center_distance"),
        ({"center_distance": 50}, "center_distance"),
        ({"chain_number": "45"}, "chain_number"),
        ({"strands": 7}, "strands"),
    ],
)
def test_impossible_input(changes, field):
    assert list(errors(vary("roller_chain", **changes))) == [field]


def test_a_span_beyond_80_pitches_needs_a_guide_or_a_larger_chain():
    far = {"design_power": 0.1, "center_distance": 1200}
    assert not passes(vary("roller_chain", **far, chain_number=40), "span")
    assert vary("roller_chain", **far, chain_number=40, guided=True).status == "ok"
    assert value(vary("roller_chain", **far), "chain_number") == "50"


def test_a_coarse_chain_may_not_turn_fast():
    chain = vary("roller_chain", chain_number=80, driver_teeth=13, driver_speed=1700)
    assert (passes(chain, "chain_speed"), passes(chain, "sprocket_speed")) == (True, False)


def test_a_fast_chain_needs_an_oil_bath():
    fast = {"chain_number": 40, "driver_speed": 1400}
    assert warnings(vary("roller_chain", **fast)) == {"needs_oil_bath"}
    assert not passes(vary("roller_chain", **fast, lubrication="manual"), "lubrication")
    assert passes(vary("roller_chain", **fast, lubrication="bath"), "lubrication")


def test_a_motorcycle_chain_goes_by_its_breaking_load():
    chain = vary("roller_chain", chain_number=428)
    pull = 900 / (0.0127 * 17 * 280 / 60)
    assert value(chain, "safety_factor") == pytest.approx(16_700 / pull, rel=1e-3)
    assert (chain.status, warnings(chain), len(chain.sheet.omissions)) == ("ok", set(), 1)
    assert warnings(vary("roller_chain", chain_number=428, design_power=2.5)) == {"beyond_like_chain"}
    assert not passes(vary("roller_chain", chain_number=428, design_power=3), "strength")
    assert list(errors(vary("roller_chain", chain_number=428, strands=2))) == ["strands"]
