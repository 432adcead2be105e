/** Participants, and the export of their data. */
@NullMarked
package org.volition.api.participant;

import org.jspecify.annotations.NullMarked;
