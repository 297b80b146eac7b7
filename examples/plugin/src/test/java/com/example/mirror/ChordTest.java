package com.example.mirror;

import org.netmirror.data.Curve;
import org.netmirror.plugin.Localizer;
import org.netmirror.contract.LocalizerContract;
class ChordTest extends LocalizerContract<Curve> {
  @Override protected Localizer<Curve> plugin() { return new Chord(); }
}
