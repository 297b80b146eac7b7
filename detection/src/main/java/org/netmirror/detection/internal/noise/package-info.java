/**
 * The second step: what a view does without any change, and the likelihood of terms beside that.
 */
@NullMarked
package org.netmirror.detection.internal.noise;

import org.jspecify.annotations.NullMarked;
