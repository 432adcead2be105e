/** Who may use the API. Every route under {@code /api} needs the administrator's bearer token. */
@NullMarked
package org.volition.api.access;

import org.jspecify.annotations.NullMarked;
