/** How records become bytes and come back. Every record carries a format version. */
@NullMarked
package org.volition.contracts.codec;

import org.jspecify.annotations.NullMarked;
