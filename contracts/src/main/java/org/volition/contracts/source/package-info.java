/** What every source of samples is, and which of its channels a session takes. */
@NullMarked
package org.volition.contracts.source;

import org.jspecify.annotations.NullMarked;
