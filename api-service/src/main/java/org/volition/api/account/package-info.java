/** Users and their tokens. */
@NullMarked
package org.volition.api.account;

import org.jspecify.annotations.NullMarked;
