import pickle

import numpy as np
import pandas as pd
import pytest

import netmirror

DAYS = pd.date_range("2024-01-01", periods=45, tz="America/New_York")


@pytest.fixture(scope="module")
def mail():
    """Forty days, whose last five are four times as busy."""
    density = np.repeat([0.1, 0.4], [35, 5])[:, None, None]
    day, source, target = np.nonzero(np.triu(np.random.default_rng(1).random((40, 30, 30)) < density, 1))
    return pd.DataFrame({"time": DAYS[day], "source": source, "target": target})


def test_a_new_alarm_is_no_error_and_has_the_users_times(mail):
    seen = pickle.loads(pickle.dumps(netmirror.monitor(mail, since=DAYS[35], run_length=1e5)))
    assert seen.alarms[["time", "index", "changedAfter"]].values.tolist() == [[DAYS[35], 35, DAYS[34]]]
    assert list(seen.to_frame()["time"]) == list(DAYS[:39])
    assert seen.to_frame()["chart"][35] >= 1
    assert netmirror.monitor(mail, since=seen["nextSince"]).alarms.empty


def test_silence_shows_once_the_present_is_given(mail):
    seen = netmirror.monitor(mail[mail["time"] < DAYS[30]], now=DAYS[33], run_length=1e5)
    assert list(seen.alarms["time"]) == [DAYS[30]]


def test_a_short_series_is_still_learning(mail):
    seen = netmirror.monitor(mail[mail["time"] < DAYS[2]])
    assert seen["stillLearning"] and seen.alarms.empty and seen.to_frame().empty
    assert "--bin" not in repr(seen)
