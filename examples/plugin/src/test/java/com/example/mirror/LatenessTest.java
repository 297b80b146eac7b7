package com.example.mirror;

import org.netmirror.contract.MetricContract;
import org.netmirror.plugin.Metric;

class LatenessTest extends MetricContract {
  @Override
  protected Metric plugin() {
    return new Lateness();
  }
}
