import pandas as pd
import pytest

import netmirror

DAYS = pd.date_range("2024-03-21", periods=20)
HOURS = pd.date_range("2024-10-26 20:00", periods=20, freq="60min", tz="Europe/Berlin")
TIMES = {
    "datetime": DAYS,
    "midnights in a zone": DAYS.tz_localize("Europe/Berlin"),
    "hours in a zone": HOURS,
    "date": DAYS.date,
    "month": pd.period_range("2020-01", periods=20, freq="M"),
    "week": pd.period_range("2020-01-01", periods=20, freq="W"),
    "iso": DAYS.strftime("%Y-%m-%d"),
    "day first": DAYS.strftime("%d/%m/%Y"),
    "text with a zone": HOURS.astype(str),
    "quarter": pd.period_range("2020-01", periods=20, freq="Q").astype(str),
    "digits": [str(t) for t in range(20)],
    "year": range(2000, 2020),
    "date as integer": DAYS.strftime("%Y%m%d").astype(int),
    "float": [t / 10 for t in range(20)],
}


@pytest.mark.parametrize("kind", TIMES)
@pytest.mark.parametrize("as_frame", [True, False])
def test_times_come_back_as_they_went(kind, as_frame, edges, graphs):
    own = pd.DataFrame({"time": TIMES[kind]})
    frame = pd.DataFrame({"time": own["time"].array[edges["t"].to_numpy()], "source": edges["a"], "target": edges["b"]})
    found = netmirror.detect(frame if as_frame else dict(zip(own["time"], graphs)))
    pd.testing.assert_series_equal(found.to_frame()["time"], own["time"])
    assert list(own.merge(found.changepoints, on="time")["index"]) == [11]
    assert found.changepoints["interval"][0] == [own["time"][11]] * 2
    assert list(found.regimes["from"]) == list(own["time"][[0, 12]])
    assert set(found.vertices["time"]) == {own["time"][11]}
    assert found.episodes["from"].dtype == own["time"].dtype


def test_days_are_binned_on_the_wall_clock(edges):
    days = DAYS.tz_localize("Asia/Tokyo")
    frame = edges.assign(t=days[edges["t"]] + pd.to_timedelta(edges.index % 24, unit="h"))
    found = netmirror.detect(frame, time="t", source="a", target="b", bin="1d", from_=days[1])
    assert list(found.to_frame()["time"]) == list(days[1:])
    assert found["volumes"] == list(edges.groupby("t").size())[1:]


def test_unix_time_stays_unix_time(edges):
    frame = edges.assign(t=86400 * (19000 + edges["t"]) + edges.index % 24 * 3600)
    found = netmirror.detect(frame, time="t", source="a", target="b", bin="1d")
    assert list(found.changepoints["time"]) == [86400 * 19011]
