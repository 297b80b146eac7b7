/** The first step: a part of a series, measured through each view. */
@NullMarked
package org.netmirror.detection.internal.views;

import org.jspecify.annotations.NullMarked;
