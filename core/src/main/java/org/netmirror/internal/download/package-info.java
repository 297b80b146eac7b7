/** Files that a study names by address and checksum: finding, fetching and keeping them. */
@NullMarked
package org.netmirror.internal.download;

import org.jspecify.annotations.NullMarked;
