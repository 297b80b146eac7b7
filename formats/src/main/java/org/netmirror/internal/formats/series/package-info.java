/** From snapshots as read to one series: its times and its vertices. */
@NullMarked
package org.netmirror.internal.formats.series;

import org.jspecify.annotations.NullMarked;
