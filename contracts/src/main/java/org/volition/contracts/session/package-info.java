/** The stored state of a session, from the profile that it starts with to its ending. */
@NullMarked
package org.volition.contracts.session;

import org.jspecify.annotations.NullMarked;
