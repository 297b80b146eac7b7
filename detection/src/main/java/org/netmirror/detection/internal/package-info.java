/**
 * The method of {@code multiview} and {@code scan}, which is no public API. The data goes through
 * the packages views, noise, search, combining and describing, in that order.
 */
@NullMarked
package org.netmirror.detection.internal;

import org.jspecify.annotations.NullMarked;
