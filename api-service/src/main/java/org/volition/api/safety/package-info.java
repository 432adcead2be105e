/** The emergency stop, and the calls for help that operators must acknowledge. */
@NullMarked
package org.volition.api.safety;

import org.jspecify.annotations.NullMarked;
