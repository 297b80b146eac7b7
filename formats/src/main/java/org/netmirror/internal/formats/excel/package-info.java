/** Excel's workbooks. */
@NullMarked
package org.netmirror.internal.formats.excel;

import org.jspecify.annotations.NullMarked;
