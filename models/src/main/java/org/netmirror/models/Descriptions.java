package org.netmirror.models;

/** Descriptions of the parameters that several models have. */
final class Descriptions {
  static final String VERTICES = "n, the number of vertices";
  static final String SNAPSHOTS = "m, the number of snapshots";
  static final String CHANGE_AT = "the old regime lasts through time floor(changeAt * m)";
  static final String SPARSITY = "a factor on every edge probability";
  static final String RATES = "the rates of several regimes; replaces p, q and changeAt";
  static final String CHANGES_AT =
      "where the listed rates change, as fractions of m; evenly spaced if empty";
  static final String SHUFFLE =
      "the fraction of vertices whose labels are permuted anew at each time";
  static final String SHOCK =
      "standard deviation of a shift shared by all vertices of a snapshot; positions are then"
          + " clipped to [0, 1]";

  private Descriptions() {}
}
