package org.netmirror.internal.text;

/** Sources that several plugins share. */
public final class Citations {
  /** The source of the iso-mirror pipeline and its benchmark. */
  public static final String MIRROR =
      "Chen, Lubberts, Athreya, Park and Priebe: Euclidean mirrors and first-order changepoints in"
          + " network time series, arXiv:2405.11111";

  private Citations() {}
}
