/** The audit trail of unlocks, stops and changes. */
@NullMarked
package org.volition.api.audit;

import org.jspecify.annotations.NullMarked;
