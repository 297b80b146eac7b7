/** The search for any number of jumps, kinks and odd snapshots. */
@NullMarked
package org.netmirror.detection;

import org.jspecify.annotations.NullMarked;
