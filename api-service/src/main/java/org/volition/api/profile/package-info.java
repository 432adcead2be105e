/** The stored profiles, and learning them again by another method. */
@NullMarked
package org.volition.api.profile;

import org.jspecify.annotations.NullMarked;
