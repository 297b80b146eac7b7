package com.example.mirror;

import org.netmirror.contract.ModelContract;
import org.netmirror.plugin.Model;

class FadingTest extends ModelContract {
  @Override
  protected Model plugin() {
    return new Fading(40, 8, 0.1, 0.35);
  }
}
