/**
 * The method of {@code netmirror monitor}: gauges that use only the past, and a test for a recent
 * step in each.
 */
@NullMarked
package org.netmirror.detection.internal.monitoring;

import org.jspecify.annotations.NullMarked;
