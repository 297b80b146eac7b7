/** What the XML formats share. */
@NullMarked
package org.netmirror.internal.formats.xml;

import org.jspecify.annotations.NullMarked;
