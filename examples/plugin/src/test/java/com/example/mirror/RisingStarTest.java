package com.example.mirror;

import org.netmirror.contract.GraphModelContract;
import org.netmirror.plugin.GraphModel;

class RisingStarTest extends GraphModelContract {
  @Override
  protected GraphModel plugin() {
    return new RisingStar();
  }
}
