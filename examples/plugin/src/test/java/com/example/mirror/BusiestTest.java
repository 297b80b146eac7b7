package com.example.mirror;

import org.netmirror.contract.DissimilarityContract;
import org.netmirror.data.NetworkSeries;
import org.netmirror.plugin.Dissimilarity;

class BusiestTest extends DissimilarityContract<NetworkSeries> {
  @Override
  protected Dissimilarity<NetworkSeries> plugin() {
    return new Busiest();
  }
}
