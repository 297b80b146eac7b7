package com.example.mirror;

import org.netmirror.contract.MetricContract;
import org.netmirror.plugin.Metric;

class DelayTest extends MetricContract {
  @Override
  protected Metric plugin() {
    return new Delay();
  }
}
