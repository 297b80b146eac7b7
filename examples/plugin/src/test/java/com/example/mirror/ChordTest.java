package com.example.mirror;

import org.netmirror.contract.LocalizerContract;
import org.netmirror.data.Curve;
import org.netmirror.plugin.Localizer;

class ChordTest extends LocalizerContract<Curve> {
  @Override
  protected Localizer<Curve> plugin() {
    return new Chord();
  }
}
